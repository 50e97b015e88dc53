import type { Steps } from "@lp/run";
import { aggregate } from "./aggregation.js";
import { BaseInequality } from "./base-inequality.js";
import { Rounding } from "./rounding.js";
import type { Separator } from "./separator.js";

const LONGEST_PATH = 6;

/** Rounds sums of a few rows. */
export const mixedIntegerRounding: Separator = {
  name: "mixed-integer-rounding",
  separate(point, sink): Steps<void> {
    const base = new BaseInequality(point);
    const rounding = new Rounding(base);
    return aggregate(point, base, LONGEST_PATH, () => rounding.roundBest() && base.emit(sink));
  },
};
