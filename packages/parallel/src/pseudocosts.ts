import type { SearchContext } from "@lp/mip/internal";

/** So many samples make a column's pseudocosts trusted. */
const SAMPLES = 4;

/** Takes another search's pseudocosts for the directions of which this one knows nothing. */
export function adoptPseudocosts({ pseudocosts }: SearchContext, meanGains: Float64Array): void {
  const own = pseudocosts.meanGains();
  pseudocosts.inherit(
    meanGains.map((gain, direction) => (Number.isNaN(own[direction]) ? gain : Number.NaN)),
    SAMPLES,
  );
}
