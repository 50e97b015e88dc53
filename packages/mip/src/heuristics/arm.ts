/** The share of the open integer columns that a neighbourhood leaves free at first, and its limits. */
const FREE_SHARE = { first: 0.25, least: 0.01, most: 0.8 };

/** What is known of one neighbourhood. */
export class Arm {
  freeShare: number = FREE_SHARE.first;
  calls: number = 0;
  successes: number = 0;
  work: number = 0;

  /** One that was searched to its end in vain grows, and one that was too hard shrinks, by ever less. */
  adapt(wasExhausted: boolean): void {
    const factor = 1 + Math.max(0.15, 0.6 / Math.sqrt(this.calls));
    const share = wasExhausted ? this.freeShare * factor : this.freeShare / factor;
    this.freeShare = Math.min(FREE_SHARE.most, Math.max(FREE_SHARE.least, share));
  }
}
