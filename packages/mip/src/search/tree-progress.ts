/** The first look at a tree comes after this work, or after so many times its root's. */
const FIRST_LOOK = 1.5e7;
const ROOTS_BEFORE_LOOK = 0.7;
const LOOK_GROWTH = 1.5;

/** Estimates the work that a tree has left by its weight: each closed leaf counts 2^−depth, and all add to 1. */
export class TreeProgress {
  private weight: number = 0;
  private readonly firstWork: number;
  private nextLook: number;
  /** The weight and the work at the last two looks. */
  private earlier: [weight: number, work: number];
  private latest: [weight: number, work: number];

  constructor(work: number, rootWork: number) {
    this.firstWork = work;
    this.nextLook = work + Math.max(FIRST_LOOK, ROOTS_BEFORE_LOOK * rootWork) / 2;
    this.earlier = this.latest = [0, work];
  }

  close(depth: number): void {
    this.weight += 2 ** -depth;
  }

  /** Returns whether enough has been done since the last look for another. */
  look(work: number): boolean {
    if (work < this.nextLook) return false;
    const isFirst = this.latest === this.earlier;
    [this.earlier, this.latest] = [this.latest, [this.weight, work]];
    this.nextLook = this.firstWork + (isFirst ? 2 : LOOK_GROWTH) * (work - this.firstWork);
    return !isFirst;
  }

  /** At its recent pace, as a multiple of its work so far. */
  remaining(work: number): number {
    const [weight, since] = this.earlier;
    const pace = (this.weight - weight) / (work - since + 1);
    return (1 - this.weight) / pace / (work - this.firstWork + 1);
  }
}
