import type { Factors } from "./factors.js";
import type { LineStore } from "./line-store.js";
import type { TriangularSolver } from "./triangular-solver.js";

/** The half-way result of a solve, by position. */
export class PartialResult {
  readonly position: Int32Array;
  readonly value: Float64Array;
  count: number = 0;

  constructor(capacity: number) {
    this.position = new Int32Array(capacity);
    this.value = new Float64Array(capacity);
  }

  /** Copies the result of the solver's forward pass. */
  capture({ reached, reachedCount, values }: TriangularSolver): void {
    const { position, value } = this;
    for (let k = 0; k < reachedCount; k++) {
      position[k] = reached[k];
      value[k] = values[reached[k]];
    }
    this.count = reachedCount;
  }
}

/**
 * Forrest and Tomlin's update (1972). The entering column's spike D⁻¹ L⁻¹ a becomes a last column
 * of U. The leaving position p moves last too, and the combination dₚ eₚᵀ (D U)⁻¹ of the rows,
 * which clears its row of U, becomes a last row of L. The new pivot is dₚ α.
 *
 * Entries that point at the retired position stay: solves ignore what gathers there.
 */
export class ForrestTomlin {
  readonly spike: PartialResult;
  readonly rowEta: PartialResult;

  constructor(capacity: number) {
    this.spike = new PartialResult(capacity);
    this.rowEta = new PartialResult(capacity);
  }

  /** `alpha` is entry `slot` of B⁻¹ a. */
  replaceColumn(factors: Factors, slot: number, alpha: number): void {
    const { lowerRows, lowerColumns, upperRows, upperColumns } = factors;
    const retired = factors.positionOfSlot[slot];
    const oldPivot = 1 / factors.inversePivot[retired];
    factors.inversePivot[retired] = 0;
    factors.slotAt[retired] = -1;
    upperRows.end[retired] = upperRows.start[retired];
    upperColumns.end[retired] = upperColumns.start[retired];

    const position = factors.openPivot(-1, slot, oldPivot * alpha, 0, this.spike.count);
    upperRows.open(position, 0);
    lowerRows.open(position, this.rowEta.count);
    addLine(upperColumns, upperRows, position, this.spike, 1, retired);
    addLine(lowerRows, lowerColumns, position, this.rowEta, -oldPivot, -1);
  }

  /** Borders B with a row r and its logical column. L gains the row r (D U)⁻¹, given as `rowEta`. */
  appendRow(factors: Factors, row: number): void {
    const position = factors.openPivot(row, row, 1, 0, 0);
    factors.upperRows.open(position, 0);
    factors.lowerRows.open(position, this.rowEta.count);
    addLine(factors.lowerRows, factors.lowerColumns, position, this.rowEta, 1, -1);
  }
}

/** Writes `factor · entries`, but for position `skipped`, to both copies of a triangle. */
function addLine(
  lines: LineStore,
  crossLines: LineStore,
  line: number,
  entries: PartialResult,
  factor: number,
  skipped: number,
): void {
  const { position, value, count } = entries;
  for (let k = 0; k < count; k++) {
    if (position[k] === skipped) continue;
    lines.push(line, position[k], factor * value[k]);
    crossLines.append(position[k], line, factor * value[k]);
  }
}
