import type { Model } from "@lp/model";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../wording.js";
import { Job } from "../worker/job.js";
import type { Reduction } from "../worker/reduce.js";

export interface Reducing {
  /** The last one stays until the next is ready, so that the picture does not blink. */
  reduction?: Reduction;
  error?: string;
  isCurrent: boolean;
}

export function useReduction(model: Model, mode: string): Reducing {
  const [done, setDone] = useState<Omit<Reducing, "isCurrent"> & { mode?: string }>({});
  useEffect(() => {
    const job = new Job<Reduction>((service) => service.reduce(model, mode));
    job.result.then(
      (reduction) => setDone({ reduction, mode }),
      (error) => setDone({ error: messageOf(error), mode }),
    );
    return () => job.cancel();
  }, [model, mode]);
  return { ...done, isCurrent: done.mode === mode };
}
