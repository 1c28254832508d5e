import FlatQueue from "flatqueue";
import { type ParityCheckMatrix, transpose } from "../matrix.js";

/** A check, and the column that it determines. */
export interface Pivot {
  row: number;
  column: number;
}

export interface Triangulation {
  /** A pivot's row holds no column of an earlier pivot, so they are solved from the last to the first. */
  pivots: Pivot[];
  /** The checks that got no pivot. */
  gapRows: number[];
}

/**
 * Greedy triangulation without fill-in (Richardson and Urbanke, "Efficient Encoding of Low-Density Parity-Check
 * Codes"). It keeps taking the column that is in the fewest remaining checks, of those from `firstColumn` on. One of
 * its checks becomes its pivot, and any others join the gap.
 */
export function triangulate({ columns, rows }: ParityCheckMatrix, firstColumn: number): Triangulation {
  const checksOf = transpose(rows, columns);
  const degree = Int32Array.from(checksOf, (checks) => checks.length);
  // Lowest degree first, then the rightmost column. An entry whose degree is out of date is passed over.
  const keyOf = (column: number): number => degree[column] * columns + (columns - 1 - column);
  const queue = new FlatQueue<number>();
  const offer = (column: number): void => {
    if (column >= firstColumn && degree[column] > 0) queue.push(keyOf(column), keyOf(column));
  };
  for (const column of degree.keys()) offer(column);
  const remaining = new Set(rows.keys());
  const pivots: Pivot[] = [];
  const gapRows: number[] = [];
  for (let key = queue.pop(); key !== undefined; key = queue.pop()) {
    const column = columns - 1 - (key % columns);
    if (key !== keyOf(column)) continue;
    const checks = checksOf[column].filter((row) => remaining.delete(row));
    pivots.push({ row: checks[0], column });
    for (const row of checks.slice(1)) gapRows.push(row);
    for (const row of checks) {
      for (const other of rows[row]) {
        degree[other]--;
        offer(other);
      }
    }
  }
  return { pivots, gapRows: [...gapRows, ...remaining].filter((row) => rows[row].length > 0) };
}
