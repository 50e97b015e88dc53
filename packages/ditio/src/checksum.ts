let table: Int32Array | undefined;

/** CRC-32 as in gzip and PNG, four bytes at a step. */
export function crc32(bytes: Uint8Array): number {
  table ??= buildTable();
  const steps = table;
  let crc = -1;
  let k = 0;
  for (; k + 4 <= bytes.length; k += 4) {
    crc ^= bytes[k] | (bytes[k + 1] << 8) | (bytes[k + 2] << 16) | (bytes[k + 3] << 24);
    crc =
      steps[768 + (crc & 255)] ^
      steps[512 + ((crc >>> 8) & 255)] ^
      steps[256 + ((crc >>> 16) & 255)] ^
      steps[crc >>> 24];
  }
  for (; k < bytes.length; k++) crc = steps[(crc ^ bytes[k]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Entry 256 z + b is the remainder of byte b followed by z zero bytes. */
function buildTable(): Int32Array {
  const steps = new Int32Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    steps[byte] = crc;
  }
  for (let k = 256; k < 1024; k++) steps[k] = steps[steps[k - 256] & 255] ^ (steps[k - 256] >>> 8);
  return steps;
}
