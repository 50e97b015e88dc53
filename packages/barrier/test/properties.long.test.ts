import { measureResiduals } from "@lp/model";
import { randomLp, solveWithHighs } from "@lp/test-support";
import { expect, test } from "vitest";
import { solveBarrier } from "../src/index.js";

test("finds nearly every optimum that HiGHS does, and never claims another", () => {
  let [optima, found] = [0, 0];
  for (let seed = 0; seed < 1200; seed++) {
    const model = randomLp(seed, [8, 8, 20, 50][seed % 4]);
    const [expected, solution] = [solveWithHighs(model), solveBarrier(model)];
    optima += +(expected.status === "optimal");
    if (solution.status === "numerical-failure") continue;
    expect(solution.status).toBe(expected.status);
    if (solution.status !== "optimal") continue;
    found++;
    expect(Math.abs(solution.objective - expected.objective)).toBeLessThan(
      1e-6 * (1 + Math.abs(expected.objective)),
    );
    expect(Math.max(...Object.values(measureResiduals(model, solution)))).toBeLessThan(1e-6);
  }
  expect(found).toBeGreaterThan(0.98 * optima);
});
