import type { Model, Solution } from "@lp/model";
import type { InfeasibleSet } from "@lp/simplex";
import { proxy } from "comlink";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../wording.js";
import { Job, type Service } from "../worker/job.js";
import type { Comparison, Sample } from "../worker/solve.js";

/** Presolve and the search for a conflict do not listen for a stop, so then their thread is ended. */
const STOP_GRACE_MILLISECONDS = 1500;
const CONFLICT_SECONDS = 20;
const MOST_SAMPLES = 1000;

interface State {
  activity?: "Solving" | "Comparing" | "Looking for the conflict" | undefined;
  samples: Sample[];
  solution?: Solution;
  milliseconds?: number;
  /** "none" if the model is infeasible only because of its integers. */
  conflict?: InfeasibleSet | "none";
  comparison?: (Comparison & { mode: string }) | undefined;
  notice?: string | undefined;
}

export interface Solve extends State {
  start(mode: string): void;
  compare(mode: string): void;
  stop(): void;
}

export function useSolve(model: Model): Solve {
  const [state, setState] = useState<State>({ samples: [] });
  const job = useRef<Job<void> | undefined>(undefined);
  const update = (change: Partial<State>): void => setState((last) => ({ ...last, ...change }));
  useEffect(() => () => job.current?.cancel(), []);

  function run(work: (service: Service) => Promise<void>): void {
    job.current = new Job(work);
    job.current.result
      .catch((error) => update({ notice: `The solver failed: ${messageOf(error)}` }))
      .then(() => {
        job.current = undefined;
        update({ activity: undefined });
      });
  }

  function start(mode: string): void {
    if (job.current) return;
    setState(({ comparison }) => ({ activity: "Solving", samples: [], comparison }));
    const append = (more: Sample[]): void =>
      setState((last) => ({ ...last, samples: thinned(last.samples.concat(more)) }));
    run(async (service) => {
      const { solution, milliseconds, lastSamples } = await service.solve(
        model,
        mode,
        proxy(append),
      );
      append(lastSamples);
      update({ solution, milliseconds });
      if (solution.status !== "infeasible") return;
      update({ activity: "Looking for the conflict" });
      update({
        conflict:
          (await service.findInfeasibleSet(model, { timeLimit: CONFLICT_SECONDS })) ?? "none",
      });
    });
  }

  function compare(mode: string): void {
    if (job.current) return;
    update({ activity: "Comparing", comparison: undefined, notice: undefined });
    run(async (service) =>
      update({ comparison: { ...(await service.compare(model, mode)), mode } }),
    );
  }

  function stop(): void {
    const stopped = job.current;
    stopped?.service.stop();
    setTimeout(() => {
      if (!stopped || job.current !== stopped) return;
      stopped.cancel();
      job.current = undefined;
      update({ activity: undefined, notice: "Stopped." });
    }, STOP_GRACE_MILLISECONDS);
  }

  return { ...state, start, compare, stop };
}

/** Keeps a long run's chart quick to draw, with its samples spread evenly over the iterations. */
function thinned(samples: Sample[]): Sample[] {
  if (samples.length <= MOST_SAMPLES) return samples;
  const width = (2 * (samples[samples.length - 1].iterations + 1)) / MOST_SAMPLES;
  const slot = (sample: Sample | undefined): number =>
    Math.floor((sample?.iterations ?? Infinity) / width);
  return samples.filter((sample, k) => k === 0 || slot(sample) !== slot(samples[k + 1]));
}
