import { readSync, writeSync } from "node:fs";

/** Blocks until all is written. What a closed pipe no longer wants is dropped without a word. */
export function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) === "EPIPE") return;
      waitIfBusy(error);
    }
  }
}

export function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(1 << 16);
  for (;;) {
    try {
      const length = readSync(0, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, length)));
    } catch (error) {
      // This is how Windows ends a pipe.
      if (codeOf(error) === "EOF") return Buffer.concat(chunks);
      waitIfBusy(error);
    }
  }
}

/** A standard stream may have been left non-blocking by the process that passed it on. */
function waitIfBusy(error: unknown): void {
  if (codeOf(error) !== "EAGAIN") throw error;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
