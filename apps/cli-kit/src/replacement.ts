import {
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, writeFully } from "./descriptors.js";

/** How a folder refuses a new name: read-only, sticky, or the file is a mount of its own. */
const FOLDER_REFUSALS = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV"];

/** New content for a file. It is written beside the file and renamed, wherever the folder allows. */
export class Replacement {
  private readonly target: string;
  private readonly bytes: Uint8Array;
  /** Of the old file, if there is one. */
  private readonly mode: number | undefined;
  /** Set only while a file that we created stands there. */
  private temporary: string | undefined = undefined;

  constructor(target: string, bytes: Uint8Array, mode: number | undefined) {
    this.target = target;
    this.bytes = bytes;
    this.mode = mode;
  }

  get isStaged(): boolean {
    return this.temporary !== undefined;
  }

  stage(): void {
    const temporary = join(
      dirname(this.target),
      `.lp-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
    );
    let descriptor: number;
    try {
      descriptor = openSync(temporary, "wx");
    } catch (error) {
      this.requireRefusal(error);
      return;
    }
    this.temporary = temporary;
    try {
      if (this.mode !== undefined) fchmodSync(descriptor, this.mode);
      writeFully(descriptor, this.bytes);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }

  commit(): void {
    try {
      if (this.temporary) {
        renameSync(this.temporary, this.target);
        this.temporary = undefined;
        return;
      }
    } catch (error) {
      this.requireRefusal(error);
    }
    this.overwrite();
  }

  cleanUp(): void {
    if (this.temporary) rmSync(this.temporary, { force: true });
  }

  private requireRefusal(error: unknown): void {
    if (this.mode === undefined || !FOLDER_REFUSALS.includes(codeOf(error) ?? "")) throw error;
  }

  /** What lies past the old end goes first, so that a full disk shows before anything is lost. */
  private overwrite(): void {
    const { bytes } = this;
    const descriptor = openSync(this.target, constants.O_WRONLY);
    const writeRange = (from: number, to: number): void => {
      for (let k = from; k < to; ) k += writeSync(descriptor, bytes, k, to - k, k);
    };
    try {
      const { size } = fstatSync(descriptor);
      try {
        writeRange(size, bytes.length);
      } catch (error) {
        ftruncateSync(descriptor, size);
        throw error;
      }
      writeRange(0, Math.min(size, bytes.length));
      ftruncateSync(descriptor, bytes.length);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }
}
