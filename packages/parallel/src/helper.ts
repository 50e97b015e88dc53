import type { Component } from "@lp/mip";
import {
  HeuristicScheduler,
  Incumbent,
  MipProblem,
  type Node,
  nestedSearches,
  type Partners,
  Run,
  SearchContext,
  TreeSearch,
} from "@lp/mip/internal";
import { Monitor, type Steps, type StopSignal } from "@lp/run";
import { pack, unpack } from "./forest.js";
import type { Job, Report, Setup } from "./messages.js";
import { adoptPseudocosts } from "./pseudocosts.js";

/** The coordinator's affair, or what would only repeat its runs. */
const LEFT_TO_COORDINATOR: Component[] = [
  "restarts",
  "feasibility-jump",
  "fix-and-propagate",
  "local-search",
];

/** Searches the nodes of one job after another, in a copy of the coordinator's tree. */
export class Helper {
  private readonly tree: TreeSearch;
  private readonly incumbent: Incumbent;

  private constructor(tree: TreeSearch, incumbent: Incumbent) {
    this.tree = tree;
    this.incumbent = incumbent;
  }

  static *create({ model, priorities, settings, cuts }: Setup, signal: StopSignal): Steps<Helper> {
    const disabled = new Set([...settings.disabled, ...LEFT_TO_COORDINATOR]);
    const run = new Run({ ...settings, nodeLimit: Infinity, disabled }, new Monitor({ signal }));
    const incumbent = new Incumbent(model, run);
    const problem = new MipProblem(model, priorities);
    const context = yield* SearchContext.create(
      problem,
      incumbent.asIncumbents(),
      run,
      nestedSearches(run),
    );
    yield* context.cuts.exchange(() => false, cuts);
    yield* context.propagateAll();
    return new Helper(
      new TreeSearch(context, { heuristics: new HeuristicScheduler(context) }),
      incumbent,
    );
  }

  release(): void {
    this.tree.context.relaxation.engine.release();
  }

  *work(job: Job): Steps<Report> {
    const { tree, incumbent } = this;
    const { context, queue } = tree;
    const { run, cuts } = context;
    const effort = (): Report["effort"] => ({
      work: run.monitor.work,
      nodes: run.nodes,
      iterations: run.monitor.iterations,
    });
    const before = effort();
    const known = [tree.root];
    const given = unpack(job.nodes, known, cuts.inLp);
    if (this.learn(job)) for (const node of given) queue.add(node);
    const earlier = incumbent.colValue;
    const left: Node[] = [];
    const takeAll = (): void => {
      for (let node = queue.lowest(); node; node = queue.lowest()) {
        queue.close(node);
        left.push(node);
      }
    };
    const coordinator: Partners = {
      bound: Infinity,
      isDue: () =>
        run.monitor.work - before.work >= job.work || run.nodes - before.nodes >= job.nodeLimit,
      // biome-ignore lint/correctness/useYield: nothing here has to wait
      *exchange(): Steps<void> {
        takeAll();
      },
    };
    tree.leftBound = Infinity;
    // Each job's nodes have a bound of their own.
    run.bound = -Infinity;
    yield* tree.run(coordinator, true);
    // A queue that is not empty now has been proved to hold nothing better.
    const open = left.splice(0);
    takeAll();
    const after = effort();
    return {
      id: job.id,
      nodes: pack(open, known, context, cuts.inLp),
      changes: given.map(({ changes }) => changes),
      leftBound: tree.leftBound,
      point: incumbent.colValue === earlier ? undefined : incumbent.colValue,
      best: incumbent.objective,
      meanGains: context.pseudocosts.meanGains(),
      effort: {
        work: after.work - before.work,
        nodes: after.nodes - before.nodes,
        iterations: after.iterations - before.iterations,
      },
    };
  }

  /** Takes what the coordinator knows. Returns false if no better point is left anywhere. */
  private learn({ best, point, lower, upper, meanGains }: Job): boolean {
    const { tree, incumbent } = this;
    const { context } = tree;
    if (best < incumbent.objective) [incumbent.objective, incumbent.colValue] = [best, point];
    adoptPseudocosts(context, meanGains);
    tree.path.retreatTo(0);
    for (const col of context.problem.integers) {
      context.domain.tighten(2 * col, lower[col]);
      context.domain.tighten(2 * col + 1, upper[col]);
    }
    if (!context.propagate()) return false;
    context.noteGlobalBounds();
    return true;
  }
}
