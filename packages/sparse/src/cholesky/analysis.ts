import type { Graph, Task } from "../ordering/graph.js";
import { orderByMinimumFill } from "../ordering/minimum-fill.js";
import { orderByDissection } from "../ordering/nested-dissection.js";
import { type EliminationTree, eliminationTree } from "./elimination-tree.js";

/** Dissection is tried if a factorization takes so many multiplications for each entry of the matrix. */
const WORTH_DISSECTING = 1000;

/** A fill-reducing order, with the work and the size of its factor. Nothing that large is allocated. */
export function* analyse(graph: Graph): Task<EliminationTree> {
  const tree = eliminationTree(graph, yield* orderByMinimumFill(graph));
  yield 4 * (graph.nodes + graph.start[graph.nodes]);
  return tree;
}

/** The better of a given order and one by nested dissection, where that is worth its time. */
export function* improveOrder(graph: Graph, tree: EliminationTree): Task<EliminationTree> {
  if (tree.multiplications < WORTH_DISSECTING * (graph.start[graph.nodes] + 10 * graph.nodes))
    return tree;
  const dissected = eliminationTree(graph, yield* orderByDissection(graph));
  return dissected.multiplications < tree.multiplications ? dissected : tree;
}
