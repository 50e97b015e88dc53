/** The sizes of the smallest and the largest cost that is not 0. Both are 1 if there is none. */
export function costRange(cost: Float64Array): { smallest: number; largest: number } {
  let smallest = Infinity;
  let largest = 0;
  for (let col = 0; col < cost.length; col++) {
    const size = Math.abs(cost[col]);
    if (size > largest) largest = size;
    if (size < smallest && size > 0) smallest = size;
  }
  return largest > 0 ? { smallest, largest } : { smallest: 1, largest: 1 };
}
