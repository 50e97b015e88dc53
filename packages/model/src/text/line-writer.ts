import { encodeUtf8 } from "./encoding.js";

const CHUNK_LENGTH = 1 << 16;

/** Collects lines as UTF-8, in chunks, so that no string has to hold a whole file. */
export class LineWriter {
  private readonly chunks: Uint8Array[] = [];
  private pending: string = "";

  line(text: string): void {
    this.pending += `${text}\n`;
    if (this.pending.length >= CHUNK_LENGTH) this.flush();
  }

  bytes(): Uint8Array<ArrayBuffer> {
    this.flush();
    const all = new Uint8Array(this.chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    let used = 0;
    for (const chunk of this.chunks) {
      all.set(chunk, used);
      used += chunk.length;
    }
    return all;
  }

  private flush(): void {
    this.chunks.push(encodeUtf8(this.pending));
    this.pending = "";
  }
}
