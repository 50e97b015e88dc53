// What stands for typed arrays and `Math` in WebAssembly. This file is AssemblyScript alone.
import { allocate } from "./memory";

@external("host", "failIndex")
declare function failIndex(index: i32, length: i32): void;

/** Below this many bytes a loop is faster than a call into the host's `memset` or `memmove`. */
const SHORT: i32 = 96;

/** A typed array is the address of its first entry. Its length is stored just before that. */
@unmanaged
@final
@global
export class Numbers<Stored, Value> {
  [key: i32]: Value;

  constructor(length: i32) {
    if (CHECKS_INDICES && length < 0) failIndex(length, 0);
    const address = allocate(f64(length) * sizeof<Stored>() + 16) + 16;
    store<i32>(address - 4, length);
    return changetype<Numbers<Stored, Value>>(address);
  }

  @inline get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline private address(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << alignof<Stored>());
  }

  @inline @operator("[]") private read(index: i32): Value {
    if (CHECKS_INDICES && u32(index) >= u32(this.length)) failIndex(index, this.length);
    return <Value>load<Stored>(this.address(index));
  }

  @inline @operator("[]=") private write(index: i32, value: Value): void {
    if (CHECKS_INDICES && u32(index) >= u32(this.length)) failIndex(index, this.length);
    store<Stored>(this.address(index), <Stored>value);
  }

  fill(value: Value, start: i32 = 0, end: i32 = i32.MAX_VALUE): Numbers<Stored, Value> {
    const last = min(end, this.length);
    const bytes = (last - start) << alignof<Stored>();
    const isUniform = value === 0 || (isInteger<Stored>() && value === -1) || sizeof<Stored>() === 1;
    if (isUniform && bytes > SHORT) memory.fill(this.address(start), u8(value), bytes);
    else for (let index = start; index < last; index++) this[index] = value;
    return this;
  }

  set(source: Numbers<Stored, Value>, offset: i32 = 0): void {
    const length = source.length;
    if (CHECKS_INDICES && offset + length > this.length) failIndex(offset + length, this.length);
    const bytes = length << alignof<Stored>();
    if (bytes > SHORT) memory.copy(this.address(offset), changetype<usize>(source), bytes);
    else for (let index = 0; index < length; index++) this[offset + index] = source[index];
  }

  slice(): Numbers<Stored, Value> {
    const copy = new Numbers<Stored, Value>(this.length);
    copy.set(this);
    return copy;
  }
}

@global
export namespace KernelMath {
  @inline export const SQRT2: f64 = 1.4142135623730951;

  @inline export function imul(first: i64, second: i64): i32 {
    return i32(first) * i32(second);
  }

  @inline export function clz32(value: i32): i32 {
    return clz<i32>(value);
  }

  @inline export function sign(value: f64): f64 {
    return value > 0 ? 1 : value < 0 ? -1 : value;
  }
}
