import {
  closeSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { InputError } from "@lp/model";
import type { Outcome } from "./scenario.js";

const FORMAT = "lp-batch-journal 1";
const MILLISECONDS_BETWEEN_SYNCS = 1000;

/** The results so far, in a file that only grows: a line with the batch's id, then a line of JSON for each. */
export class Journal {
  /** Those of earlier runs, by the scenario's number. */
  readonly earlier: Map<number, Outcome> = new Map();
  private readonly descriptor: number;
  private lastSync: number = Date.now();

  /** Throws an `InputError` if the file is of another batch, and leaves it as it is. */
  constructor(path: string, id: string) {
    const head = `${FORMAT} ${id}\n`;
    this.descriptor = openSync(path, "a+");
    const text = readFileSync(this.descriptor, "utf8");
    if (!text.startsWith(head) && !head.startsWith(text)) {
      closeSync(this.descriptor);
      throw new InputError(
        `${path} holds results of another model, other scenarios or other options: run with those again, or delete it`,
      );
    }
    // A kill may have torn the last line.
    let whole = text.startsWith(head) ? head.length : 0;
    for (const line of text.slice(head.length).split("\n").slice(0, -1)) {
      if (!this.take(line)) break;
      whole += Buffer.byteLength(line) + 1;
    }
    ftruncateSync(this.descriptor, whole);
    if (whole === 0) writeFileSync(this.descriptor, head);
  }

  add(index: number, outcome: Outcome): void {
    writeFileSync(this.descriptor, `${JSON.stringify([index, outcome])}\n`);
    if (Date.now() - this.lastSync < MILLISECONDS_BETWEEN_SYNCS) return;
    fsyncSync(this.descriptor);
    this.lastSync = Date.now();
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** A scenario that crashed gets another try. */
  private take(line: string): boolean {
    try {
      const [index, outcome] = JSON.parse(line) as [number, Outcome];
      if (outcome.status !== "error") this.earlier.set(index, outcome);
      return true;
    } catch {
      return false;
    }
  }
}
