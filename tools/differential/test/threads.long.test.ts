import { expect, test } from "vitest";
import { searchOn } from "../src/search.js";
import { runShapes } from "../src/shapes/run-shapes.js";

test.each([2, 4])("shapes get their exact answers on %i threads", (threads) => {
  const [failures, search] = [[], searchOn(threads)];
  runShapes(
    { seed: 100 * threads, count: 100, timeLimit: 60 },
    (line) => failures.push(line),
    search,
  );
  expect(failures).toEqual([]);
  expect(search.jobs).toBeGreaterThan(20);
});
