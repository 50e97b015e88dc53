/** Something that a reader assumed or a writer had to change. */
export interface Warning {
  message: string;
  /** Counted from 1. */
  line?: number;
}

/** Bounds and right-hand sides from this size on are infinite. */
export const MPS_INFINITY = 1e20;
