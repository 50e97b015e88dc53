export interface Timed<Result> {
  result: Result;
  milliseconds: number;
}

/** The best of up to `runs` runs. Slow work is not repeated, as its noise matters less. */
export function timed<Result>(work: () => Result, runs: number = 4): Timed<Result> {
  let best: Timed<Result> | undefined;
  for (let run = 0, spent = 0; !best || (run < runs && spent < 1500); run++) {
    const start = performance.now();
    const result = work();
    const milliseconds = performance.now() - start;
    spent += milliseconds;
    if (!best || milliseconds < best.milliseconds) best = { result, milliseconds };
  }
  return best;
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function geometricMean(values: number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}
