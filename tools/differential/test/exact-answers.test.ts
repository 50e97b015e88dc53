import { expect, test } from "vitest";
import { bestSequence } from "../dist/shapes/families/either-or.js";
import { cheapestWithin } from "../dist/shapes/families/few-equations.js";
import { bestSites } from "../dist/shapes/families/fixed-charge.js";
import { leastAbove } from "../dist/shapes/families/free-equations.js";
import { shortestMakespan } from "../dist/shapes/families/job-shop.js";
import { bestLoads } from "../dist/shapes/families/loads.js";
import { cheapestPlan } from "../dist/shapes/families/lot-sizing.js";
import { cheapestSteps } from "../dist/shapes/families/one-equation.js";
import { leastWithPenalties } from "../dist/shapes/families/penalties.js";
import { bestPlants } from "../dist/shapes/families/semicontinuous.js";
import { bestOfGroups } from "../dist/shapes/families/sos1.js";
import { bestSplit } from "../dist/shapes/families/sos2.js";
import { bestPoint } from "../dist/shapes/integer-program.js";

const supply = (price, most, least = 0n) => ({ price, least, most });

test("one machine", () => {
  // The long job first gives starts of 0 and 5, and the short one first 3 and 1.
  const long = { release: 0n, duration: 5n, due: 5n, weight: 1n };
  const short = { release: 1n, duration: 2n, due: 3n, weight: 4n };
  expect(bestSequence([long, short], "weighted starts")).toBe(3n + 4n);
  expect(bestSequence([long, short], "weighted tardiness")).toBe(3n);
  expect(bestSequence([long, short], "makespan")).toBe(7n);
  const urgent = { ...long, latestStart: 2n };
  expect(bestSequence([urgent, short], "weighted starts")).toBe(20n);
  expect(bestSequence([urgent, { ...short, latestStart: 4n }], "makespan")).toBeUndefined();
});

test("fixed charges", () => {
  const near = { charge: 10n, routes: [supply(1n, 6n)] };
  const far = { charge: 3n, routes: [supply(4n, undefined)] };
  expect(bestSites([near, far], [2n])).toBe(3n + 8n);
  expect(bestSites([near, far], [6n])).toBe(10n + 6n);
  expect(bestSites([near, far], [8n])).toBe(13n + 6n + 8n);
  expect(bestSites([near], [7n])).toBeUndefined();
});

test("a budget that is one cent short", () => {
  const entries = [60_000_000_001n, 40_000_000_000n, 30_000_000_000n];
  const best = (sides) =>
    bestPoint({ costs: [-9n, -5n, -2n], uppers: [1, 1, 2], rows: [{ entries, ...sides }] });
  expect(best({ most: 100_000_000_001n })).toBe(-14n);
  expect(best({ most: 100_000_000_000n })).toBe(-11n);
  expect(best({ least: 100_000_000_000n, most: 100_000_000_000n })).toBe(-9n);
  expect(best({ least: 100_000_000_002n, most: 100_000_000_002n })).toBeUndefined();
});

test("penalties", () => {
  const penalty = 10n ** 13n;
  const least = (kind, side) =>
    leastWithPenalties([3n, 5n], [1, 1], [{ entries: [4n, 7n], side, penalty, kind }]);
  expect(least("shortfall", 5n)).toBe(5n);
  expect(least("shortfall", 13n)).toBe(2n * penalty + 8n);
  expect(least("deviation", 6n)).toBe(penalty + 5n);
  expect(least("waiver", 13n)).toBe(penalty);
});

test("piecewise linear costs", () => {
  const curve = (...points) => points.map(([amount, cost]) => ({ amount, cost }));
  const concave = curve([0n, 0n], [2n, 10n], [10n, 14n]);
  const straight = curve([0n, 0n], [4n, 12n]);
  expect(bestSplit([concave, straight], 3n).toNumber()).toBe(9);
  expect(bestSplit([concave, straight], 5n).toNumber()).toBe(11.5);
  expect(bestSplit([concave, straight], 11n).toNumber()).toBe(17);
  expect(bestSplit([concave, straight], 15n)).toBeUndefined();
});

test("one source of each group", () => {
  const groups = [[supply(1n, 3n), supply(5n, 100n)], [supply(2n, 4n)]];
  expect(bestOfGroups(groups, 7n)).toBe(3n + 8n);
  expect(bestOfGroups(groups, 8n)).toBe(20n + 8n);
});

test("plants that are off or within a range", () => {
  const plants = [supply(1n, 12n, 10n), supply(4n, 5n, 2n)];
  expect(bestPlants(plants, 3n, false)).toBe(10n);
  expect(bestPlants(plants, 3n, true)).toBe(12n);
  expect(bestPlants(plants, 13n, true)).toBe(11n + 8n);
  expect(bestPlants(plants, 7n, true)).toBeUndefined();
});

test("loads", () => {
  // The best is 7, 5 + 3 and 4 + 4, or on two machines 7 + 4 and 5 + 4 + 3.
  const jobs = [7n, 5n, 4n, 4n, 3n];
  expect(bestLoads(jobs, 3, "least top")).toBe(8n);
  expect(bestLoads(jobs, 3, "greatest least")).toBe(-7n);
  expect(bestLoads(jobs, 3, "least spread")).toBe(1n);
  expect(bestLoads(jobs, 2, "least top")).toBe(12n);
});

test("equations over integers of 0 or more", () => {
  // 4 × 63 − 3 × 13 = 213.
  expect(cheapestSteps([63n, -21n, -13n], [1n, 1n, 1n], 213n)).toBe(7n);
  expect(cheapestSteps([3n, 5n], [1n, 1n], 7n)).toBeUndefined();
  expect(cheapestSteps([6n, -4n], [1n, 1n], 7n)).toBeUndefined();
  // x = y and 2x + z = 5 leave (0, 0, 5), (1, 1, 3) and (2, 2, 1).
  const rows = [
    [1n, -1n, 0n],
    [2n, 0n, 1n],
  ];
  expect(cheapestWithin(rows, [0n, 5n], [1n, 1n, 3n], 15n)).toBe(7n);
  expect(cheapestWithin(rows, [0n, 5n], [1n, 1n, 3n], 6n)).toBeUndefined();
});

test("equations over free integers", () => {
  // 3x + 5y = 1 has x = 2 + 5k.
  expect(leastAbove([[3n, 5n]], [1n], [1n, 0n], 3n)).toBe(7n);
  expect(leastAbove([[3n, 5n]], [1n], [1n, 0n], -9n)).toBe(-8n);
  // Each row alone has solutions, but their sum is 2x + 2z.
  const rows = [
    [1n, 1n, 0n],
    [1n, -1n, 2n],
  ];
  expect(leastAbove(rows, [1n, 0n], [0n, 0n, 0n], 0n)).toBeUndefined();
  expect(leastAbove(rows, [1n, 3n], [1n, 0n, 1n], 0n)).toBe(2n);
});

test("a job shop", () => {
  const job = (...steps) => steps.map(([machine, duration]) => ({ machine, duration }));
  // Johnson's rule puts the second job first: it ends at 1 and 5, and the other at 4 and 7.
  expect(shortestMakespan([job([0, 3n], [1, 2n]), job([0, 1n], [1, 4n])], 2)).toBe(7n);
  // Machine 1 must stand idle for the long job, though the other could start at once.
  expect(shortestMakespan([job([0, 1n], [1, 1n], [2, 9n]), job([1, 5n])], 3)).toBe(11n);
});

test("lot sizing", () => {
  const period = (capacity) => ({ demand: 4, capacity, setUp: 10n, price: 1n, holding: 2n });
  expect(cheapestPlan([period(8), period(8)], 9)).toBe(10n + 8n + 8n);
  expect(cheapestPlan([period(7), period(8)], 9)).toBe(20n + 8n);
  expect(cheapestPlan([period(8), period(0)], 3)).toBeUndefined();
});
