/** Minimize 2x + 3y with x + y ≥ 10 and x ≤ 4. */
export function mill() {
  return {
    sense: "minimize",
    offset: 0,
    cost: Float64Array.of(2, 3),
    colLower: Float64Array.of(0, 0),
    colUpper: Float64Array.of(Infinity, Infinity),
    rowLower: Float64Array.of(10, -Infinity),
    rowUpper: Float64Array.of(Infinity, 4),
    matrix: {
      rows: 2,
      cols: 2,
      start: Int32Array.of(0, 2, 3),
      index: Int32Array.of(0, 1, 0),
      value: Float64Array.of(1, 1, 1),
    },
    colNames: ["x", "y"],
    rowNames: ["need", "cap"],
  };
}
