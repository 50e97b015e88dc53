// Jobs on one machine, each pair kept apart by a big M.
import { VariableKind } from "@lp/model";
import type { Random } from "@lp/test-support";
import { gap, keepApart } from "../disjunction.js";
import { Draft, type Drawn } from "../draft.js";
import { leastOf } from "../oracles/choices.js";
import { decimal, draw, drawPowerOfTen, exactly, larger, times, total } from "../whole.js";

interface Job {
  release: bigint;
  duration: bigint;
  due: bigint;
  weight: bigint;
  latestStart?: bigint;
}

const GOALS = ["weighted starts", "weighted tardiness", "makespan"] as const;
type Goal = (typeof GOALS)[number];

/** No goal gains by waiting, so each order is tried with its earliest starts. */
export function bestSequence(jobs: Job[], goal: Goal, now: bigint = 0n): bigint | undefined {
  if (jobs.length === 0) return goal === "makespan" ? now : 0n;
  return leastOf(
    jobs.map(({ release, duration, due, weight, latestStart }, first) => {
      const start = larger(now, release);
      if (latestStart !== undefined && start > latestStart) return undefined;
      const rest = bestSequence(jobs.toSpliced(first, 1), goal, start + duration);
      if (rest === undefined || goal === "makespan") return rest;
      const charged = goal === "weighted starts" ? start : larger(0n, start + duration - due);
      return rest + weight * charged;
    }),
  );
}

export function eitherOr(random: Random): Drawn {
  const goal = random.pick(GOALS);
  const bigM = Number(drawPowerOfTen(random, 3, 10));
  const hasTwoBinaries = random.chance(0.35);
  const places = random.pick([0, 0, 2]);
  // With one binary a side is M − duration, which a double holds exactly only for such as quarters.
  const step = places > 0 && !hasTwoBinaries ? 25n : 1n;
  const longest = BigInt(random.pick([9, 60, bigM > 1e4 ? 900 : 30]) * 10 ** places) / step;
  const time = (least: number, most: bigint): bigint => step * draw(random, least, most);
  const count = random.chance(0.06)
    ? random.pick([5, 5, 5, 5, 6])
    : random.pick([2, 3, 3, 3, 4, 4]);
  const jobs = times(count, (): Job => {
    const [release, duration] = [random.chance(0.6) ? time(0, longest) : 0n, time(1, longest)];
    return { release, duration, due: time(0, 3n * longest), weight: draw(random, 1, 9) };
  });
  const bounds = random.pick(["none", "none", "big M", "horizon", "deadlines"] as const);
  const horizon = step * longest + total(jobs.map(({ duration }) => duration));
  for (const job of jobs) {
    if (bounds === "horizon") job.latestStart = horizon;
    if (bounds === "deadlines") job.latestStart = job.release + time(0, horizon / step);
  }

  const draft = new Draft();
  const grid = { places };
  const isWhole = places === 0 && random.chance(0.2);
  const makespan = goal === "makespan" ? draft.column("makespan", { cost: 1, grid }) : undefined;
  const starts = jobs.map(({ release, duration, due, weight, latestStart }, job) => {
    const farthest = bounds === "big M" ? bigM : Infinity;
    const start = draft.column(`start${job}`, {
      kind: isWhole ? VariableKind.integer : VariableKind.continuous,
      cost: goal === "weighted starts" ? Number(weight) : 0,
      lower: decimal(release, places),
      upper: latestStart === undefined ? farthest : decimal(latestStart, places),
      grid,
    });
    if (makespan !== undefined) draft.atLeast(gap(start, makespan), decimal(duration, places));
    if (goal === "weighted tardiness") {
      const late = draft.column(`late${job}`, { cost: Number(weight), grid });
      draft.atLeast(gap(start, late), decimal(duration - due, places));
    }
    return start;
  });
  const durations = jobs.map(({ duration }) => decimal(duration, places));
  keepApart(draft, starts, durations, bigM, hasTwoBinaries);
  return { draft, minimum: exactly(bestSequence(jobs, goal), places) };
}
