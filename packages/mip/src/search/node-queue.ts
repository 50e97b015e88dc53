import type { Node } from "./node.js";

/** The warm starts of open nodes may take this much memory. Further nodes go without. */
const WARM_START_BYTES = 200e6;
const BYTES_PER_WARM_START = 400;

/** A binary heap from which closed nodes are dropped as they surface. */
class Heap {
  private nodes: Node[] = [];
  private readonly isBefore: (first: Node, second: Node) => boolean;

  constructor(isBefore: (first: Node, second: Node) => boolean) {
    this.isBefore = isBefore;
  }

  push(node: Node): void {
    const { nodes } = this;
    let place = nodes.length;
    for (; place > 0 && this.isBefore(node, nodes[(place - 1) >> 1]); place = (place - 1) >> 1) {
      nodes[place] = nodes[(place - 1) >> 1];
    }
    nodes[place] = node;
  }

  top(): Node | undefined {
    while (this.nodes.length > 0 && !this.nodes[0].isOpen) this.dropTop();
    return this.nodes[0];
  }

  /** Lets go of closed nodes once they far outnumber the open ones. */
  sweep(openCount: number): void {
    if (this.nodes.length < 4 * openCount + 1000) return;
    const open = this.nodes.filter((node) => node.isOpen);
    this.nodes = [];
    for (const node of open) this.push(node);
  }

  private dropTop(): void {
    const { nodes } = this;
    const last = nodes.pop() as Node;
    let place = 0;
    for (let child = 1; child < nodes.length; child = 2 * place + 1) {
      if (child + 1 < nodes.length && this.isBefore(nodes[child + 1], nodes[child])) child++;
      if (!this.isBefore(nodes[child], last)) break;
      nodes[place] = nodes[child];
      place = child;
    }
    if (nodes.length > 0) nodes[place] = last;
  }
}

/** The open nodes, by bound and in one more order. */
export class NodeQueue {
  size: number = 0;
  private readonly byBound: Heap = new Heap((first, second) =>
    first.bound === second.bound ? first.estimate < second.estimate : first.bound < second.bound,
  );
  private readonly byPreference: Heap;
  private warmStartBytes: number = 0;

  constructor(prefersDepth: boolean) {
    this.byPreference = new Heap((first, second) =>
      prefersDepth ? first.depth > second.depth : first.estimate < second.estimate,
    );
  }

  get hasRoomForWarmStart(): boolean {
    return this.warmStartBytes < WARM_START_BYTES;
  }

  add(node: Node): void {
    node.isOpen = true;
    this.size++;
    this.warmStartBytes += bytesOf(node);
    for (const heap of [this.byBound, this.byPreference]) {
      heap.push(node);
      heap.sweep(this.size);
    }
  }

  close(node: Node): void {
    node.isOpen = false;
    this.size--;
    this.warmStartBytes -= bytesOf(node);
  }

  lowest(): Node | undefined {
    return this.byBound.top();
  }

  preferred(): Node | undefined {
    return this.byPreference.top();
  }
}

function bytesOf({ warmStart }: Node): number {
  return warmStart ? BYTES_PER_WARM_START + 8 * warmStart.basic.length : 0;
}
