import type { Steps } from "@lp/run";
import { SparseVector } from "@lp/sparse";
import type { Separator } from "./separator.js";

/** If a binary's literal ℓ implies x ≤ t while x ≤ u always, then x ≤ u − (u − t) ℓ; likewise from below. */
export const impliedBound: Separator = {
  name: "implied-bound",
  *separate(point, sink): Steps<void> {
    const { fractionalBinaries, implications, value, lower, upper, isInteger, cols } = point;
    const terms = new SparseVector(cols);
    for (const literal of fractionalBinaries.flatMap((col) => [2 * col, 2 * col + 1])) {
      const implied = implications.of(literal);
      const binary = literal >> 1;
      if (point.monitor.spend(1 + (implied?.bounds.length ?? 0))) yield;
      const truth = literal & 1 ? 1 - value[binary] : value[binary];
      for (let k = 0; implied && k < implied.bounds.length; k++) {
        const col = implied.bounds[k] >> 1;
        // Pairs of binaries are left to the cliques.
        if (isInteger[col] && lower[col] === 0 && upper[col] === 1) continue;
        const sign = implied.bounds[k] & 1 ? 1 : -1;
        const plain = sign > 0 ? upper[col] : -lower[col];
        const step = plain - sign * implied.values[k];
        if (!(step < Infinity && sign * value[col] + step * truth > plain + 1e-6)) continue;
        terms.clear();
        terms.add(col, sign);
        terms.add(binary, literal & 1 ? -step : step);
        sink(terms, literal & 1 ? plain - step : plain);
      }
    }
  },
};
