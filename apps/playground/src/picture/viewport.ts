/** The rows or the columns of one picture. Both pictures have one scale, that of the original model. */
export class Axis {
  readonly count: number;
  /** How many fit in the picture. */
  readonly span: number;
  /** The one at the picture's edge, perhaps in part. */
  readonly first: number;
  private readonly originalIndex: Int32Array | undefined;

  /** `centre` is an index of the original model. `originalIndex` is given for the reduced one. */
  constructor(originalCount: number, zoom: number, centre: number, originalIndex?: Int32Array) {
    this.originalIndex = originalIndex;
    this.count = originalIndex?.length ?? originalCount;
    this.span = Math.max(
      1,
      Math.min(originalCount, Math.max(FEWEST_IN_VIEW, originalCount / zoom)),
    );
    const middle = originalIndex ? this.nearest(centre) + (centre % 1) : centre;
    this.first = Math.max(0, Math.min(this.count - this.span, middle - this.span / 2));
  }

  /** The original index of what lies at this share of the picture. */
  at(share: number): number | undefined {
    const index = Math.floor(this.first + Math.max(0, share) * this.span);
    return index < this.count ? (this.originalIndex?.[index] ?? index) : undefined;
  }

  /** The share of the picture at which an original row or column begins, if it is in view. */
  shareOf(original: number | undefined): number | undefined {
    if (original === undefined) return undefined;
    const index = this.nearest(original);
    if (this.originalIndex && this.originalIndex[index] !== original) return undefined;
    return index + 1 > this.first && index < this.first + this.span
      ? (index - this.first) / this.span
      : undefined;
  }

  /** The original index of what is so many places on from another, as far as there is any. */
  step(original: number | undefined, places: number): number | undefined {
    if (this.count === 0) return undefined;
    const from = original === undefined ? Math.ceil(this.first) - places : this.nearest(original);
    const index = Math.max(0, Math.min(this.count - 1, from + places));
    return this.originalIndex?.[index] ?? index;
  }

  /** The first index here that is not before an original one. */
  private nearest(original: number): number {
    if (!this.originalIndex) return original;
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.originalIndex[middle] < Math.floor(original)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** A row and a column of the original model. Either may be missing. */
export interface Cursor {
  row?: number | undefined;
  column?: number | undefined;
}

export interface Viewport {
  zoom: number;
  /** The centre, in indices of the original model. */
  row: number;
  column: number;
}

/** Zooming in ends here. */
export const FEWEST_IN_VIEW = 12;
