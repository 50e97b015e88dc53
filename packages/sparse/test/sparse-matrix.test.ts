import { expect, test } from "vitest";
import {
  countNonzeros,
  multiply,
  multiplyTransposed,
  SparseVector,
  transpose,
} from "../src/index.js";

// 1 . 2
// . . 3    with unsorted entries and unused storage
const matrix = {
  rows: 2,
  cols: 3,
  start: Int32Array.of(0, 1, 1, 3),
  index: Int32Array.of(0, 1, 0, 9),
  value: Float64Array.of(1, 3, 2, 9),
};

test("transposes into sorted columns", () => {
  expect(countNonzeros(matrix)).toBe(3);
  expect(transpose(matrix)).toEqual({
    rows: 3,
    cols: 2,
    start: Int32Array.of(0, 2, 3),
    index: Int32Array.of(0, 2, 2),
    value: Float64Array.of(1, 2, 3),
  });
});

test("multiplies from both sides", () => {
  expect([...multiply(matrix, Float64Array.of(1, 10, 100))]).toEqual([201, 300]);
  expect([...multiplyTransposed(matrix, Float64Array.of(1, 10))]).toEqual([1, 0, 32]);
});

test("a vector lists an entry once, even after it cancels", () => {
  const vector = new SparseVector(5);
  for (const amount of [2, -2, 3]) vector.add(4, amount);
  vector.add(1, 4);
  expect([...vector.index.subarray(0, vector.count)]).toEqual([4, 1]);
  expect(vector.squaredNorm()).toBe(25);
  vector.clear();
  expect([vector.count, ...vector.value]).toEqual([0, 0, 0, 0, 0, 0]);
});
