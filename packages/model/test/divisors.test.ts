import { expect, test } from "vitest";
import { commonDivisor } from "../src/numbers/divisors.js";

test.each([
  [[63, -21, 0], 21],
  [[0.45, -0.55, 0.25], 0.05],
  [[74633.43, 80560.2], 0.03],
  [[35e-13, 63e-13], 7e-13],
  [[2 / 3, 1.5], 1 / 6],
  [[1e15, 7], 1],
])("the divisor of %j is %d", (values, expected) => {
  const { numerator, denominator } = commonDivisor(values);
  expect(numerator / denominator).toBe(expected);
});

test.each([[[]], [[0, 0]], [[1, Math.PI]], [[Math.SQRT2, Math.E]], [[1, Infinity]]])(
  "%j has none",
  (values) => expect(commonDivisor(values)).toBeUndefined(),
);
