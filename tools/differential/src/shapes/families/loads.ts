// Jobs shared among machines. The relaxation splits them evenly, and so leaves a gap below one unit.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn, sumOf, type Term } from "../draft.js";
import { decimal, draw, exactly, larger, smaller, times, total } from "../whole.js";

const GOALS = ["least top", "greatest least", "least spread"] as const;
type Goal = (typeof GOALS)[number];

/** Dynamic programming over the loads that can be reached, sorted since the machines are alike. */
export function bestLoads(jobs: bigint[], machines: number, goal: Goal): bigint {
  const base = total(jobs) + 1n;
  let reached = [times(machines, () => 0n)];
  for (const job of jobs) {
    const next = new Map<bigint, bigint[]>();
    for (const before of reached) {
      for (const [machine, load] of before.entries()) {
        const after = before.with(machine, load + job).sort((a, b) => (a < b ? -1 : 1));
        next.set(
          after.reduce((key, each) => key * base + each),
          after,
        );
      }
    }
    reached = [...next.values()];
  }
  const score = (each: bigint[]): bigint =>
    (goal === "greatest least" ? 0n : each.reduce(larger)) -
    (goal === "least top" ? 0n : each.reduce(smaller));
  return reached.map(score).reduce(smaller);
}

export function loads(random: Random): Drawn {
  const goal = random.pick(GOALS);
  const machines = random.pick([2, 2, 3]);
  // With many jobs, only seeing that the loads are whole closes the gap in time.
  const isMany = random.chance(0.08);
  const [fewest, most] = machines === 2 ? [16, 28] : [10, 14];
  const count = isMany ? random.integer(fewest, most) : random.integer(3, 12 - 2 * machines);
  const heaviest = isMany ? (machines === 2 ? 40 : 12) : random.pick([9, 50, 999, 20_000]);
  const [step, places] = random.pick([
    [1n, 0],
    [1n, 0],
    [3n, 0],
    [1n, 1],
    [5n, 1],
    [1n, 2],
  ] as const);
  const jobs = times(count, () => step * draw(random, 1, heaviest));

  const draft = new Draft();
  const grid = { places };
  const lower = random.pick([0, 0, -Infinity]);
  const top = goal === "greatest least" ? undefined : draft.column("top", { cost: 1, lower, grid });
  const least = goal === "least top" ? undefined : draft.column("least", { cost: -1, lower, grid });
  const placed = jobs.map((_, job) => times(machines, (k) => draft.binary(`put${job}_${k}`)));
  for (const choices of placed) draft.equal(sumOf(choices), 1);
  const hasLoadColumns = random.chance(0.3);
  for (let machine = 0; machine < machines; machine++) {
    let terms = jobs.map((size, job): Term => [placed[job][machine], decimal(size, places)]);
    if (hasLoadColumns) {
      const load = draft.column(`load${machine}`, { grid });
      draft.equal([...terms, [load, -1]], 0);
      terms = [[load, 1]];
    }
    if (top !== undefined) draft.atMost([...terms, [top, -1]], 0);
    if (least !== undefined) draft.atLeast([...terms, [least, -1]], 0);
  }
  const minimum = exactly(bestLoads(jobs, machines, goal), places);
  return { draft, minimum, needsPresolve: isMany };
}
