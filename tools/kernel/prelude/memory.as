// The kernel's allocator. It only ever takes: the host empties a memory by resetting its top.
// The addresses are those of Workspace in @lp/sparse.
const CLEAN: usize = 4;
const TOP: usize = 8;
const DIRTY: usize = 12;

/** Zeroing is a call into the host, so it is done this far ahead. */
const ZEROED_AHEAD: usize = 8192;

/** Throws, with nothing allocated. */
@external("host", "needsMemory")
declare function needsMemory(bytes: f64): void;

/** Zeroed, and aligned for vector instructions. The size is a double, so that it cannot overflow. */
@inline
export function allocate(bytes: f64): usize {
  const start = load<usize>(TOP);
  if (f64(start) + bytes + 16 > f64(load<u32>(CLEAN))) clean(f64(start) + bytes + 16);
  store<usize>(TOP, (start + usize(bytes) + 15) & ~15);
  return start;
}

@global
export function __alloc(bytes: usize): usize {
  return allocate(f64(bytes));
}

/** Memory that was never used is zero, and is left untouched. */
function clean(end: f64): void {
  const size = f64(memory.size()) * 65536;
  if (end >= size) needsMemory(end);
  const from = load<usize>(CLEAN);
  const to = usize(min(size - 1, end + f64(ZEROED_AHEAD)));
  const dirty = load<usize>(DIRTY);
  if (from < dirty) memory.fill(from, 0, min(to, dirty) - from);
  store<usize>(CLEAN, to);
}
