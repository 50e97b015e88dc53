import type { MipOptions, MipProgress, MipSolution } from "@lp/mip";
import type { Model, Point } from "@lp/model";
import { withWatchdog } from "./watchdog.js";

export interface Settings {
  solve: (model: Model, options: MipOptions) => MipSolution;
  /** In seconds, for each search. */
  timeLimit: number;
  /** A search that ends so many seconds late has overrun, and one that takes twice that hangs. */
  grace: number;
}

/** A search is stopped after so many nodes, calls of its callbacks, or reads of its signal. */
export interface Stop {
  by: "nodes" | "calls" | "reads";
  after: number;
}

/** All that a search has let be seen. It is judged afterwards, so that judging takes none of its time. */
export interface Observation {
  /** Absent after a hang or an exception. */
  solution?: MipSolution | undefined;
  exception?: string;
  bounds: Set<number>;
  incumbents: Point[];
  calls: number;
  reads: number;
  /** Whether a callback or the signal has told it to stop. */
  wasTold: boolean;
  seconds: number;
}

export function observe(
  model: Model,
  options: MipOptions,
  { solve, timeLimit, grace }: Settings,
  stop?: Stop,
): Observation {
  const seen: Observation = {
    bounds: new Set(),
    incumbents: [],
    calls: 0,
    reads: 0,
    wasTold: false,
    seconds: 0,
  };
  const onProgress = ({ bound }: MipProgress): "stop" | undefined => {
    seen.bounds.add(bound);
    // It is said once only, as a user's callback may.
    if (seen.calls++ !== stop?.after || stop.by !== "calls") return undefined;
    seen.wasTold = true;
    return "stop";
  };
  const watched: MipOptions = {
    ...options,
    timeLimit,
    ...(stop?.by === "nodes" && { nodeLimit: stop.after }),
    signal: {
      get aborted(): boolean {
        seen.reads++;
        if (stop?.by !== "reads" || seen.reads <= stop.after) return false;
        seen.wasTold = true;
        return true;
      },
    },
    onProgress,
    onIncumbent: ({ objective, colValue, rowValue }, progress) => {
      seen.incumbents.push({ objective, colValue: colValue.slice(), rowValue: rowValue.slice() });
      return onProgress(progress);
    },
  };
  const start = performance.now();
  try {
    seen.solution = withWatchdog(() => solve(model, watched), timeLimit + 2 * grace);
  } catch (error) {
    seen.exception = String(error);
  }
  seen.seconds = (performance.now() - start) / 1000;
  return seen;
}
