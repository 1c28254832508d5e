import { InputError } from "@polarweave/core";
import { MAX_CODE_LENGTH } from "@polarweave/core/internal";

/** A sparse parity-check matrix H. Its rows need not be independent. */
export interface ParityCheckMatrix {
  readonly columns: number;
  /** For each check, the columns that hold a 1, counted from 0. */
  readonly rows: readonly (readonly number[])[];
  /** Columns that are not sent. */
  readonly punctured?: readonly number[];
  /** Message columns that are always 0. They are not sent, and carry no message. */
  readonly shortened?: readonly number[];
  /** The bits that are sent, if that is more than the other columns. Those then go round again. */
  readonly sent?: number;
}

const MAX_DIMENSION = 2 ** 18;
const MAX_EDGES = 2 ** 22;

/** Refuses a size past the limits. Call it before allocating what a header claims. */
export function checkSize(columns: number, checks: number, edges: number): void {
  for (const [name, value, limit] of [
    ["columns", columns, MAX_DIMENSION],
    ["checks", checks, MAX_DIMENSION],
    ["ones", edges, MAX_EDGES],
  ] as const) {
    if (value > limit) throw new InputError(`${value} ${name} is past the limit of ${limit}.`);
  }
  if (!(columns >= 1 && checks >= 1))
    throw new InputError(`a matrix cannot have ${checks} rows and ${columns} columns.`);
}

export const edgeCount = ({ rows }: ParityCheckMatrix): number => rows.reduce((sum, row) => sum + row.length, 0);

export function checkMatrix(matrix: ParityCheckMatrix): void {
  if (!Number.isInteger(matrix?.columns) || !Array.isArray(matrix.rows) || !matrix.rows.every(Array.isArray)) {
    throw new InputError("A matrix is { columns, rows }, where each row lists the columns of its ones.");
  }
  const { columns, rows, punctured = [], shortened = [], sent = 1 } = matrix;
  checkSize(columns, rows.length, edgeCount(matrix));
  if (!(Number.isInteger(sent) && sent >= 1 && sent <= MAX_CODE_LENGTH))
    throw new InputError(`sent must be a whole number from 1 to ${MAX_CODE_LENGTH}.`);
  const isColumn = (column: number): boolean => Number.isInteger(column) && column >= 0 && column < columns;
  [...rows, [...punctured, ...shortened]].forEach((list, row) => {
    if (list.every(isColumn) && new Set(list).size === list.length) return;
    const name =
      row < rows.length ? `Row ${row} of the matrix` : shortened.length > 0 ? "punctured and shortened" : "punctured";
    throw new InputError(`${name} must list different columns from 0 to ${columns - 1}.`);
  });
}

/** From the lists of each row to those of each of `count` columns, or back. Each comes out ascending. */
export function transpose(lists: readonly (readonly number[])[], count: number): number[][] {
  const transposed = Array.from({ length: count }, (): number[] => []);
  lists.forEach((list, i) => {
    for (const j of list) transposed[j].push(i);
  });
  return transposed;
}
