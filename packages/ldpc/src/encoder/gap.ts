import type { ParityCheckMatrix } from "../matrix.js";
import type { Triangulation } from "./triangulate.js";

/** A column that is the XOR of the syndromes of some gap rows, taken with all such columns at zero. */
export interface GapColumn {
  column: number;
  /** Indices into `gapRows`. */
  syndromes: number[];
}

function xorInto(target: Int32Array, source: Int32Array): void {
  for (let w = 0; w < target.length; w++) target[w] ^= source[w];
}

function dot(a: Int32Array, b: Int32Array): number {
  let word = 0;
  for (let w = 0; w < a.length; w++) word ^= a[w] & b[w];
  for (let shift = 16; shift > 0; shift >>= 1) word ^= word >>> shift;
  return word & 1;
}

/** Returns, for any column, the gap rows that it flips once the pivots are substituted, as a bit set. */
function gapEffects(
  { columns, rows }: ParityCheckMatrix,
  { pivots, gapRows }: Triangulation,
): (column: number) => Int32Array {
  const width = Math.ceil(gapRows.length / 32);
  const table = new Int32Array(columns * width);
  const effectOf = (column: number): Int32Array => table.subarray(column * width, (column + 1) * width);
  gapRows.forEach((row, i) => {
    for (const column of rows[row]) table[column * width + (i >> 5)] ^= 1 << (i & 31);
  });
  for (const { row, column } of pivots) {
    const effect = effectOf(column).slice();
    for (const other of rows[row]) xorInto(effectOf(other), effect);
  }
  return effectOf;
}

/** Gauss-Jordan elimination on the gap rows, taking columns from the right. Rows left over are dependent. */
export function solveGap(matrix: ParityCheckMatrix, triangulation: Triangulation): GapColumn[] {
  const size = triangulation.gapRows.length;
  if (size === 0) return [];
  const effectOf = gapEffects(matrix, triangulation);
  // Each row of the elimination is kept as the set of gap rows that it sums.
  const open = Array.from({ length: size }, (_, i) => {
    const sum = new Int32Array(Math.ceil(size / 32));
    sum[i >> 5] = 1 << (i & 31);
    return sum;
  });
  const solved = new Map<number, Int32Array>();
  for (let column = matrix.columns - 1; column >= 0 && open.length > 0; column--) {
    const effect = effectOf(column);
    const found = open.findIndex((sum) => dot(sum, effect));
    if (found < 0) continue;
    const [pivot] = open.splice(found, 1);
    for (const sum of [...open, ...solved.values()]) if (dot(sum, effect)) xorInto(sum, pivot);
    solved.set(column, pivot);
  }
  const indices = [...Array(size).keys()];
  return [...solved].map(([column, sum]) => ({
    column,
    syndromes: indices.filter((i) => (sum[i >> 5] >>> (i & 31)) & 1),
  }));
}
