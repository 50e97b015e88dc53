import type { Model, Solution } from "@lp/model";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../wording.js";
import { Job, type Service } from "../worker/job.js";
import type { Reduction } from "../worker/reduce.js";
import type { Written } from "../worker/write-files.js";

interface Props {
  model: Model;
  reduction: Reduction | undefined;
  solution: Solution | undefined;
}

export function Downloads({ model, reduction, solution }: Props): VNode {
  const [notes, setNotes] = useState<string[]>([]);
  const reduced = reduction?.status === "reduced" ? reduction : undefined;
  const found = solution && "objective" in solution ? solution : undefined;

  async function save(name: string, write: (service: Service) => Promise<Written>): Promise<void> {
    try {
      const { bytes, warnings } = await new Job(write).result;
      const href = URL.createObjectURL(new Blob([bytes as BlobPart]));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      setNotes(warnings.map((warning) => `${name}: ${warning}`));
    } catch (error) {
      setNotes([`${name} cannot be written: ${messageOf(error)}`]);
    }
  }
  const button = (
    label: string,
    name: string,
    write?: (service: Service) => Promise<Written>,
  ): VNode => (
    <button type="button" aria-disabled={!write} onClick={() => write && save(name, write)}>
      {label}
    </button>
  );
  return (
    <div id="downloads">
      <div class="toolbar">
        <h3>Download</h3>
        {button(
          "Solution",
          "solution.txt",
          found && ((service) => service.writeListing(model, found)),
        )}
        {button(
          "Reduced model",
          "reduced.mps",
          reduced && ((service) => service.writeModel(reduced.model)),
        )}
        {button(
          "Action log",
          "actions.txt",
          reduced && ((service) => service.writeLog(reduced.log)),
        )}
      </div>
      <small>
        Solve the reduced model with any solver, and{" "}
        <code>postsolv ANSWER -action actions.txt</code> turns the answer back.
      </small>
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
