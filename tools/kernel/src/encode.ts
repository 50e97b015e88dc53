/** Printable ASCII from the space on, without the quote and the backslash. The last two are prefixes. */
const LETTERS = Array.from({ length: 95 }, (_, k) => String.fromCharCode(32 + k)).filter(
  (letter) => !'"\\'.includes(letter),
);
const SINGLES = LETTERS.length - 2;

/**
 * Bytes as text that gzip shrinks as well as the bytes themselves, which base 64 prevents. A table of all
 * bytes by falling frequency comes first, in hexadecimal. Then each byte is its rank, in one letter or two.
 */
export function encode(bytes: Uint8Array): string {
  const count = new Int32Array(256);
  for (const byte of bytes) count[byte]++;
  const ranked = [...count.keys()].sort((first, second) => count[second] - count[first]);
  const spell = (byte: number): string => {
    const rank = ranked.indexOf(byte);
    const prefix = rank < SINGLES ? "" : LETTERS[SINGLES - 1 + Math.floor(rank / SINGLES)];
    return prefix + LETTERS[rank % SINGLES];
  };
  return Buffer.from(ranked).toString("hex") + Array.from(bytes, spell).join("");
}

/** A WebAssembly module without its custom sections, which hold the names of its functions. */
export function withoutNames(binary: Uint8Array): Uint8Array {
  const kept = [binary.subarray(0, 8)];
  for (let start = 8, place = start; start < binary.length; start = place) {
    let size = 0;
    for (let shift = 0, more = 128; more; shift += 7) {
      size |= (binary[++place] & 127) << shift;
      more = binary[place] & 128;
    }
    place += 1 + size;
    if (binary[start] !== 0) kept.push(binary.subarray(start, place));
  }
  return Buffer.concat(kept);
}
