import type { SearchContext } from "./context.js";
import type { Node } from "./node.js";

/** Keeps the domain at one node. Moving to another redoes only what lies below their common ancestor. */
export class ActivePath {
  private readonly context: SearchContext;
  /** By depth: the node, and the length of the trail before its changes. */
  private readonly nodes: Node[];
  private readonly marks: number[] = [0];

  /** The root's changes are never taken back. */
  constructor(context: SearchContext, root: Node) {
    this.context = context;
    this.nodes = [root];
  }

  get current(): Node {
    return this.nodes[this.nodes.length - 1];
  }

  /** Returns false if the node's domain is empty. */
  moveTo(node: Node): boolean {
    const { nodes, marks, context } = this;
    const { domain } = context;
    const descent: Node[] = [];
    let ancestor = node;
    for (; nodes[ancestor.depth] !== ancestor; ancestor = ancestor.parent as Node)
      descent.push(ancestor);
    this.retreatTo(ancestor.depth);
    for (let k = descent.length - 1; k >= 0; k--) {
      const { changes } = descent[k];
      nodes.push(descent[k]);
      marks.push(domain.trail.length);
      for (let c = 0; c < changes.length; c += 2) domain.tighten(changes[c], changes[c + 1]);
      if (context.propagateAndLearn()) continue;
      this.retreatTo(nodes.length - 2);
      return false;
    }
    return true;
  }

  retreatTo(depth: number): void {
    if (this.nodes.length <= depth + 1) return;
    this.context.domain.backtrack(this.marks[depth + 1]);
    this.nodes.length = depth + 1;
    this.marks.length = depth + 1;
  }

  /** Tightens a bound for the current node and all below it. */
  learn(bound: number, value: number): void {
    if (this.nodes.length > 1) this.current.changes.push(bound, value);
    this.context.domain.tighten(bound, value);
  }
}
