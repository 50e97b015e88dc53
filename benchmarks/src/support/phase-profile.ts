// Time by phase, from V8's sampling profiler, so that the solver itself carries no timers.
import type { Profiler } from "node:inspector";
import { Session } from "node:inspector/promises";

/** Each is matched against "file:function". A sample goes to the first phase that is on its stack. */
export type Phases = [name: string, pattern: RegExp][];

export const LP_PHASES: Phases = [
  ["presolve", /\/presolve\/dist\//],
  ["postsolve", /\/postsolve\/dist\//],
  ["barrier", /\/barrier\/dist\//],
  ["clean-up", /\/simplex\/dist\/solve\/(verification|lp-solution)/],
  ["factorize", /SimplexState#factorizeFurther/],
  ["recompute", /[#_](recompute|regainFeasibility|compute)$/],
  ["solves", /TriangularSolver#/],
  ["pivot row", /PivotRow#/],
  ["ratio test", /RatioTest#/],
  ["pricing", /(Pricing|MeritTable|EdgeWeights)#/],
  ["updates", /Simplex#/],
  ["garbage", /garbage collector/],
  ["set-up", /\/packages\//],
];

export const MIP_PHASES: Phases = [
  ["heuristics", /\/mip\/dist\/heuristics\//],
  ["presolve", /\/presolve\/dist\/presolve/],
  ["cuts", /\/mip\/dist\/cuts\//],
  ["strong branching", /reliability-branching.js:#trial|engine.js:\w+Trials?$/],
  ["nodes", /tree-search/],
  ["garbage", /garbage collector/],
  ["root", /\/packages\//],
];

/** Repeats the work for at least a fifth of a second. Returns each phase's share of the time. */
export async function profilePhases(phases: Phases, work: () => void): Promise<number[]> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: 200 });
  await session.post("Profiler.start");
  for (const start = performance.now(); performance.now() - start < 200; ) work();
  const { profile } = await session.post("Profiler.stop");
  session.disconnect();

  const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
  const samples = phases.map(() => 0);
  const visit = (
    { callFrame, hitCount = 0, children = [] }: Profiler.ProfileNode,
    inherited: number,
  ): void => {
    const own = phases.findIndex(([, pattern]) =>
      pattern.test(`${callFrame.url}:${callFrame.functionName}`),
    );
    const phase = own < 0 ? inherited : Math.min(own, inherited);
    if (phase < phases.length) samples[phase] += hitCount;
    for (const child of children) visit(nodes.get(child) as Profiler.ProfileNode, phase);
  };
  visit(profile.nodes[0], phases.length);
  const total = samples.reduce((sum, count) => sum + count, 0);
  return samples.map((count) => count / total);
}
