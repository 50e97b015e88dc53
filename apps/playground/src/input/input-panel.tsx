import { writeLp } from "@lp/lp-format";
import type { Model, Warning } from "@lp/model";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../wording.js";
import { Job } from "../worker/job.js";
import type { Fault, Opened } from "../worker/open-model.js";
import { EXAMPLES } from "./examples.js";
import { useFileDrop } from "./use-file-drop.js";

const TYPED = "your text";

export function InputPanel({ onOpen }: { onOpen: (model: Model) => void }): VNode {
  const [shown, setShown] = useState<{ source: string; warnings: Warning[] }>();
  const [failure, setFailure] = useState<Fault & { source: string }>();
  const [reading, setReading] = useState<string>();
  const editor = useRef<HTMLTextAreaElement>(null);
  // Once someone has typed, no file or example replaces the text.
  const hasTyped = useRef(false);
  const job = useRef<Job<Opened> | undefined>(undefined);

  async function open(source: string, file: Blob): Promise<void> {
    job.current?.cancel();
    job.current = new Job<Opened>(async (service) => await service.openModel(file));
    setReading(source);
    const opened = await job.current.result.catch(
      (error): Opened => ({ fault: { reason: messageOf(error) }, text: "" }),
    );
    const area = editor.current as HTMLTextAreaElement;
    if (source !== TYPED && !(hasTyped.current && area.value)) area.value = opened.text;
    setReading(undefined);
    setFailure("fault" in opened ? { ...opened.fault, source } : undefined);
    if ("model" in opened) {
      setShown({ source, warnings: opened.warnings });
      onOpen(opened.model);
    } else if (source === TYPED && opened.fault.line) selectLine(area, opened.fault.line);
  }
  const openExample = (name: string): Promise<void> =>
    open(name, new Blob([writeLp(EXAMPLES[name]()) as BlobPart]));
  const isHovering = useFileDrop((file) => open(file.name, file));
  useEffect(() => void openExample(Object.keys(EXAMPLES)[0]), []);

  return (
    <section
      id="input"
      class={isHovering ? "drop-target" : ""}
      aria-labelledby="input-title"
      aria-busy={reading !== undefined}
    >
      <div class="toolbar">
        <h2 id="input-title">Model</h2>
        <select
          aria-label="Example"
          value={
            [reading ?? shown?.source].find((name = "") => Object.hasOwn(EXAMPLES, name)) ?? ""
          }
          onChange={({ currentTarget }) => openExample(currentTarget.value)}
        >
          <option value="" disabled>
            Choose an example
          </option>
          {Object.keys(EXAMPLES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <label class="button">
          Open a file
          <input
            type="file"
            class="unseen"
            onChange={({ currentTarget }) => {
              const file = currentTarget.files?.[0];
              if (file) open(file.name, file);
              // So that the same file can be picked again after it was mended.
              currentTarget.value = "";
            }}
          />
        </label>
        <span class="quiet">or drop one here: MPS, LP, JSON or DIT, gzipped or not</span>
      </div>
      <details>
        <summary>Paste or edit the text</summary>
        <textarea
          ref={editor}
          aria-label="Model text"
          rows={12}
          wrap="off"
          spellcheck={false}
          onInput={() => {
            hasTyped.current = true;
          }}
        />
        <button type="button" onClick={() => open(TYPED, new Blob([editor.current?.value ?? ""]))}>
          Read this text
        </button>
      </details>
      <p role="status" class="quiet">
        {reading ? `Reading ${reading}…` : shown && `Showing ${shown.source}`}
      </p>
      {failure && (
        <div role="alert" class="fault">
          Cannot read {failure.source}
          {failure.line && `, line ${failure.line}`}: {failure.reason}
          {failure.excerpt && <pre>{failure.excerpt}</pre>}
        </div>
      )}
      {shown?.warnings.map(({ line, message }) => (
        <p key={message} class="warning">
          Warning{line && `, line ${line}`}: {message}
        </p>
      ))}
    </section>
  );
}

function selectLine(area: HTMLTextAreaElement, line: number): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = ((line - 1) / lines.length) * area.scrollHeight - area.clientHeight / 2;
}
