import type { Steps } from "@lp/run";
import type { SparseVector } from "@lp/sparse";
import type { CutName } from "../component-names.js";
import type { LpPoint } from "./lp-point.js";

/** Takes a valid inequality Σ value[j] · xⱼ ≤ limit over the columns. Returns whether it cuts the point off. */
export type CutSink = (terms: SparseVector, limit: number) => boolean;

/** A family of cutting planes. */
export interface Separator {
  name: CutName;
  /** Whether its cuts are worth many more entries than the others'. */
  mayBeLong?: boolean;
  /** A task for the monitor to supervise. */
  separate(point: LpPoint, sink: CutSink): Steps<void>;
}
