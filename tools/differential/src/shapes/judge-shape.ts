import type { MipSolution } from "@lp/mip";
import { Random } from "@lp/test-support";
import { Checker } from "../checker/checker.js";
import type { Fault } from "../checker/fault.js";
import { type Observation, observe, type Settings, type Stop } from "./observe.js";
import type { ShapeTrial } from "./trial.js";

export interface ShapeJudgement {
  /** "unsolved": a search gave up, and said nothing false. */
  outcome: "optimal" | "infeasible" | "unsolved" | "fault";
  /** The first of each kind. */
  faults: Fault[];
  detail: string;
  /** Of the search that was not stopped. */
  nodes: number;
}

/** Runs a search to its end, and then again up to random moments of that run. */
export function judgeShape(trial: ShapeTrial, settings: Settings): ShapeJudgement {
  const { problem, options } = trial;
  const checker = new Checker(problem, options);
  const faults: Fault[] = [];
  const surrenders: string[] = [];
  const search = (stop?: Stop): Observation => {
    const seen = observe(problem.model, options, settings, stop);
    const when = stop ? `, stopped after ${stop.after} ${stop.by}` : "";
    for (const { kind, detail } of [...checkEnd(seen, settings, stop), ...checkSaid(seen, checker)])
      if (!faults.some((fault) => fault.kind === kind))
        faults.push({ kind, detail: detail + when });
    if (hasGivenUp(seen)) surrenders.push(`${seen.solution?.status}${when}`);
    return seen;
  };
  const whole = search();
  const { status, nodes = 0 } = whole.solution ?? {};
  // What ran out of time would mostly do so again.
  if (status && status !== "time-limit")
    for (const stop of drawStops(whole, new Random(~trial.seed))) search(stop);

  const detail = [...faults.map((fault) => `${fault.kind} (${fault.detail})`), ...surrenders];
  const answered = status === "optimal" ? "optimal" : "infeasible";
  const outcome = faults.length > 0 ? "fault" : surrenders.length > 0 ? "unsolved" : answered;
  return { outcome, faults, detail: detail.join("; "), nodes };
}

/** One way to stop, and now and then all that the search gave a chance for. */
function drawStops({ solution, calls, reads }: Observation, random: Random): Stop[] {
  const counts = { nodes: Math.max(1, solution?.nodes ?? 0), calls, reads };
  const stops = (["nodes", "calls", "reads"] as const)
    .filter((by) => counts[by] > 0)
    .map((by) => ({ by, after: random.integer(0, counts[by] - 1) }));
  return random.chance(0.2) ? stops : [random.pick(stops)];
}

function hasGivenUp({ solution }: Observation): boolean {
  return solution?.status === "time-limit" || solution?.status === "numerical-failure";
}

/** Whether it ended when it should, and for a reason that it had. */
function checkEnd(seen: Observation, { timeLimit, grace }: Settings, stop?: Stop): Fault[] {
  const { solution, exception, seconds, wasTold } = seen;
  if (exception) return [{ kind: "exception", detail: exception }];
  const taken = `${seconds.toFixed(1)} s with a limit of ${timeLimit}`;
  if (!solution) return [{ kind: "hang", detail: `ended after ${taken}` }];
  const { status, nodes } = solution;
  const faults: Fault[] = seconds > timeLimit + grace ? [{ kind: "overrun", detail: taken }] : [];
  const hasReason: Partial<Record<MipSolution["status"], boolean>> = {
    interrupted: wasTold,
    "node-limit": stop?.by === "nodes",
    "iteration-limit": false,
    // The solver's clock is coarser than this one.
    "time-limit": seconds >= 0.9 * timeLimit,
  };
  if (hasReason[status] === false)
    faults.push({ kind: "wrong status", detail: `${status} without cause` });
  if (stop?.by === "nodes" && nodes > stop.after)
    faults.push({ kind: "ignored stop", detail: `${nodes} nodes` });
  // A search that was told may still find that it is done, but may not work on.
  const laterCalls = stop?.by === "calls" ? seen.calls - stop.after - 1 : 0;
  if (wasTold && (laterCalls > 0 || status === "time-limit"))
    faults.push({ kind: "ignored stop", detail: `${status} after ${seen.calls} calls` });
  return faults;
}

function checkSaid({ solution, bounds, incumbents }: Observation, checker: Checker): Fault[] {
  const last = incumbents.at(-1);
  const inCallbacks = [
    ...incumbents.flatMap((point) => checker.checkPoint(point)),
    ...[...bounds].flatMap((bound) => checker.checkBound(bound)),
  ];
  return [
    ...(solution ? checker.checkSolution(solution) : []),
    ...(solution && last ? checker.checkKeeps(solution, last.objective) : []),
    ...inCallbacks.map(({ kind, detail }) => ({ kind, detail: `${detail}, in a callback` })),
  ];
}
