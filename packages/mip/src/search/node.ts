import type { NodeStart } from "../cuts/lp-cuts.js";

/** Pairs of a bound, numbered as `Domain` does, and its new value. */
export type BoundChanges = number[];

/** A subproblem: its parent's, under a few more bound changes. */
export class Node {
  readonly parent: Node | undefined;
  readonly depth: number;
  /** The branching decision, and then what was learnt here. */
  readonly changes: BoundChanges;
  /** No point of the subproblem is below this. */
  bound: number;
  /** A guess at its best point's objective. */
  estimate: number;
  /** For a branching on an integer column: how far that moved it, and the LP's objective before. */
  distance: number = 0.5;
  parentObjective: number = Number.NaN;
  /** The smallest of the growing boxes that the subproblem reaches into. */
  box: number;
  warmStart: NodeStart | undefined = undefined;
  isOpen: boolean = false;

  constructor(parent: Node | undefined, changes: BoundChanges, bound: number, estimate: number) {
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.box = parent?.box ?? 0;
    this.changes = changes;
    this.bound = bound;
    this.estimate = estimate;
  }
}
