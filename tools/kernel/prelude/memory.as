// The kernel's allocator. It only ever takes: the host empties a memory by resetting its top.
// The addresses are those of Workspace in @lp/sparse.
const TOP: usize = 8;
const DIRTY: usize = 12;

/** Throws, with nothing allocated. */
@external("host", "needsMemory")
declare function needsMemory(bytes: f64): void;

/** Fails, with nothing changed, unless so many bytes are free. */
export function reserve(bytes: f64): void {
  const end = f64(load<u32>(TOP)) + bytes + 32;
  if (end > f64(memory.size()) * 65536) needsMemory(end);
}

/** Zeroed, and aligned for vector instructions. Memory that was never used is left untouched. */
@global
export function __alloc(bytes: usize): usize {
  reserve(f64(bytes));
  const start = load<usize>(TOP);
  const end = (start + bytes + 15) & ~15;
  store<usize>(TOP, end);
  const dirty = load<usize>(DIRTY);
  if (start < dirty) memory.fill(start, 0, min(end, dirty) - start);
  return start;
}
