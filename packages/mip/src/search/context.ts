import type { Model } from "@lp/model";
import { Domain } from "@lp/presolve/internal";
import type { Steps } from "@lp/run";
import type { SimplexEngine } from "@lp/simplex/internal";
import { Pseudocosts } from "../branching/pseudocosts.js";
import type { Incumbents, Reception, Run } from "../run.js";
import { Cutoff } from "./cutoff.js";
import type { MipProblem } from "./mip-problem.js";
import { Relaxation } from "./relaxation.js";

/** Whole searches of other models with the same columns, which a search may start. */
export interface NestedSearches {
  /** For a heuristic. */
  improve(model: Model, incumbents: Incumbents, nodeLimit: number): Steps<void>;
  /**
   * For a model whose relaxation is unbounded, and so is itself if it has any point. Then this throws
   * a `Halt`. Otherwise it returns whether the model was proved to have none.
   */
  ruleOutUnbounded(model: Model, incumbents: Incumbents): Steps<boolean>;
}

/** What the parts of one search share. */
export class SearchContext {
  readonly problem: MipProblem;
  readonly run: Run;
  readonly nested: NestedSearches;
  readonly incumbents: Incumbents;
  readonly cutoff: Cutoff;
  readonly domain: Domain;
  readonly relaxation: Relaxation;
  readonly pseudocosts: Pseudocosts;
  /** The best point that was found here, which a restart does not pass on. */
  bestPoint: Float64Array | undefined = undefined;
  /** The bounds that hold in the whole tree, as of the last time at the root. */
  readonly globalLower: Float64Array;
  readonly globalUpper: Float64Array;

  private constructor(
    problem: MipProblem,
    engine: SimplexEngine,
    incumbents: Incumbents,
    run: Run,
    nested: NestedSearches,
  ) {
    const { colLower, colUpper } = problem.relaxation;
    this.problem = problem;
    this.run = run;
    this.nested = nested;
    this.incumbents = {
      best: incumbents.best,
      offer: (colValue) => this.offerTo(incumbents, colValue),
    };
    this.cutoff = new Cutoff(problem.model, incumbents, run.settings);
    this.domain = new Domain(problem, colLower, colUpper);
    this.relaxation = new Relaxation(problem, engine, this.domain, this.cutoff, run);
    this.pseudocosts = new Pseudocosts(colLower.length);
    this.globalLower = colLower.slice();
    this.globalUpper = colUpper.slice();
  }

  static *create(
    problem: MipProblem,
    incumbents: Incumbents,
    run: Run,
    nested: NestedSearches,
  ): Steps<SearchContext> {
    const engine = yield* run.createEngine(problem.relaxation, {
      pricing: "se",
      scale: "preserving costs",
    });
    yield* run.breathe();
    return new SearchContext(problem, engine, incumbents, run, nested);
  }

  /** Returns false if the domain is empty. */
  propagate(): boolean {
    return this.run.uses("propagation") ? this.domain.propagate() : !this.domain.isEmpty;
  }

  /** The first propagation, which meets every row. */
  *propagateAll(): Steps<boolean> {
    const { run, domain } = this;
    if (!run.uses("propagation")) return !domain.isEmpty;
    return yield* run.supervise(domain.propagateInSteps(run.monitor));
  }

  /** Call with the domain at the root. */
  noteGlobalBounds(): void {
    this.globalLower.set(this.domain.lower);
    this.globalUpper.set(this.domain.upper);
  }

  /** The problem under other bounds for its integer columns. Semi-integer ones keep theirs. */
  restricted(lower: Float64Array, upper: Float64Array): Model {
    const { model, integers } = this.problem;
    const [colLower, colUpper] = [model.colLower.slice(), model.colUpper.slice()];
    for (const col of integers) {
      if (model.integrality?.[col] !== 1) continue;
      colLower[col] = lower[col];
      colUpper[col] = upper[col];
    }
    return { ...model, colLower, colUpper };
  }

  private *offerTo(incumbents: Incumbents, colValue: Float64Array): Steps<Reception> {
    const reception = yield* incumbents.offer(colValue);
    if (reception === "better") this.bestPoint = colValue.slice();
    return reception;
  }
}
