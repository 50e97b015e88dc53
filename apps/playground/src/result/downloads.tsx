import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../wording.js";
import { Job, type Service } from "../worker/job.js";
import type { Written } from "../worker/write-files.js";

interface Download {
  label: string;
  name: string;
  /** Undefined while there is nothing to write. */
  write: ((service: Service) => Promise<Written>) | undefined;
}

export function Downloads({ files }: { files: Download[] }): VNode {
  const [notes, setNotes] = useState<string[]>([]);

  async function save(name: string, write: (service: Service) => Promise<Written>): Promise<void> {
    try {
      const { bytes, warnings } = await new Job(write).result;
      const href = URL.createObjectURL(new Blob([bytes]));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      setNotes(warnings.map((warning) => `${name}: ${warning}`));
    } catch (error) {
      setNotes([`${name} cannot be written: ${messageOf(error)}`]);
    }
  }
  return (
    <div class="downloads">
      <div class="toolbar">
        <h3>Download</h3>
        {files.map(({ label, name, write }) => (
          <button
            key={name}
            type="button"
            aria-disabled={!write}
            onClick={() => write && save(name, write)}
          >
            {label}
          </button>
        ))}
      </div>
      <div role="status">
        {notes.map((note) => (
          <p key={note} class="warning">
            {note}
          </p>
        ))}
      </div>
    </div>
  );
}
