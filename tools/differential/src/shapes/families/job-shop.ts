// Job shops, whose trees are deep enough to show a fault in the bound of the open nodes.
import type { Random } from "@lp/test-support";
import { gap, keepApart } from "../disjunction.js";
import { Draft, type Drawn } from "../draft.js";
import { draw, exactly, larger, shuffled, smaller, times, total } from "../whole.js";

interface Operation {
  machine: number;
  duration: bigint;
}

/**
 * Enumerates the active schedules, of which one is optimal: on the machine where an operation could end
 * first, any operation that could start before then goes next.
 */
export function shortestMakespan(shop: Operation[][], machines: number): bigint {
  const work = (operations: Operation[]): bigint => total(operations.map((each) => each.duration));
  let best = work(shop.flat());
  const visit = (jobs: Operation[][], jobFree: bigint[], machineFree: bigint[]): void => {
    const left = jobs.flat();
    const bound = [
      ...jobs.map((operations, job) => jobFree[job] + work(operations)),
      ...machineFree.map((free, k) => free + work(left.filter(({ machine }) => machine === k))),
    ].reduce(larger);
    if (bound >= best) return;
    if (left.length === 0) {
      best = bound;
      return;
    }
    const ready = jobs.flatMap(([next], job) => {
      if (!next) return [];
      const start = larger(jobFree[job], machineFree[next.machine]);
      return [{ job, machine: next.machine, start, end: start + next.duration }];
    });
    const firstEnd = ready.map(({ end }) => end).reduce(smaller);
    const contested = ready.find(({ end }) => end === firstEnd)?.machine;
    for (const { job, machine, start, end } of ready) {
      if (machine !== contested || start >= firstEnd) continue;
      const rest = jobs.with(job, jobs[job].slice(1));
      visit(rest, jobFree.with(job, end), machineFree.with(machine, end));
    }
  };
  visit(
    shop,
    shop.map(() => 0n),
    times(machines, () => 0n),
  );
  return best;
}

export function jobShop(random: Random): Drawn {
  const [count, machines] = random.pick([
    [4, 4],
    [5, 3],
    [5, 3],
    [5, 4],
    [5, 5],
    [6, 3],
  ]);
  const longest = random.pick([9, 30, 99]);
  const route = times(machines, (machine) => machine);
  const shop = times(count, () =>
    shuffled(random, route).map((machine) => ({ machine, duration: draw(random, 1, longest) })),
  );
  const horizon = Number(total(shop.flat().map(({ duration }) => duration)));

  const draft = new Draft();
  const grid = { places: 0 };
  const upper = random.pick([horizon, Infinity]);
  const makespan = draft.column("makespan", { cost: 1, grid });
  const tasks = shop.flatMap((operations, job) => {
    const starts = operations.map((_, k) => draft.column(`start${job}_${k}`, { upper, grid }));
    return operations.map(({ machine, duration }, k) => {
      draft.atLeast(gap(starts[k], starts[k + 1] ?? makespan), Number(duration));
      return { machine, start: starts[k], duration: Number(duration) };
    });
  });
  const bigM = random.pick([horizon, horizon, 1e4, 1e6]);
  for (const machine of route) {
    const own = tasks.filter((task) => task.machine === machine);
    const [starts, durations] = [own.map((task) => task.start), own.map((task) => task.duration)];
    keepApart(draft, starts, durations, bigM, false);
  }
  return { draft, minimum: exactly(shortestMakespan(shop, machines), 0) };
}
