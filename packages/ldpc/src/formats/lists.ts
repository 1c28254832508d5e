// Matrices given by where their ones are: a line for each one (triplets), or a line for each row.
import { errorAt, integersOf, type Reading, type Table, within } from "@polarweave/core/internal";
import { checkSize, type ParityCheckMatrix } from "../matrix.js";
import { checkShift } from "./quasi-cyclic.js";
import { checkRow } from "./rectangle.js";

const ROW_NAME = /^(rows?|checks?|cn|i|r)(_?(index|idx|ind))?$/i;
const COLUMN_NAME = /^(col(umn)?s?|var(iable)?s?|bits?|vn|j|c)(_?(index|idx|ind))?$/i;

interface Entry {
  line: number;
  row: number;
  column: number;
  value: number;
}

/** Which cells the heading gives to the row and the column, if it names both. */
export function namedCells({ heading, rows }: Table): [number, number] | undefined {
  const [row, column] = [ROW_NAME, COLUMN_NAME].map((name) => heading.findIndex((cell) => name.test(cell)));
  // The size of a matrix may stand under the same names, but the rest of such a file is wider.
  const isNarrow = heading.length <= 3 && rows.every(({ cells }) => cells.length <= heading.length);
  return row >= 0 && column >= 0 && isNarrow ? [row, column] : undefined;
}

/** No real matrix has nothing in its first column, so indices that never reach 0 count from 1. */
function baseOf(indices: number[], reading: Reading): number {
  const base = indices.includes(0) ? 0 : 1;
  reading.note(`its indices count from ${base}`);
  return base;
}

/** `entries` count from 0. With `lift` each value is a shift, and otherwise a bit. */
function assemble(entries: Entry[], stated: (number | undefined)[], lift?: number): ParityCheckMatrix {
  const [height, width] = (["row", "column"] as const).map(
    (side, i) => stated[i] ?? entries.reduce((most, entry) => Math.max(most, entry[side] + 1), 0),
  );
  const size = lift ?? 1;
  within(`line ${entries[0]?.line ?? 1}`, () => checkSize(width * size, height * size, entries.length * size));
  const rows = Array.from({ length: height * size }, (): number[] => []);
  const seen = new Set<number>();
  for (const { line, row, column, value } of entries) {
    if (row < 0 || column < 0 || row >= height || column >= width)
      throw errorAt(line, `an index lies outside the ${height} x ${width} matrix.`);
    if (seen.has(row * width + column)) throw errorAt(line, "this entry has appeared before.");
    seen.add(row * width + column);
    if (lift) checkShift(value, lift, line);
    else if (value !== 0 && value !== 1) {
      throw errorAt(
        line,
        `the matrix is not binary: it holds "${value}". If these are shifts, give their circulant size as lift=Z.`,
      );
    }
    const shift = lift ? value : value - 1;
    for (let r = 0; r < size && shift >= 0; r++) rows[row * size + r].push(column * size + ((r + shift) % size));
  }
  return { columns: width * size, rows: rows.map((row) => row.sort((a, b) => a - b)) };
}

/** Lines of a row, a column and perhaps a value. Without a stated size, the largest indices give it. */
export function readTriplets(table: Table, reading: Reading, lift?: number): ParityCheckMatrix {
  const [first] = table.rows;
  const named = namedCells(table);
  const width = named ? table.heading.length : first.cells.length;
  if (width !== 3 && (width !== 2 || lift)) {
    throw errorAt(
      first.line,
      `expected a row, a column and a ${lift ? "shift" : "value"}, but it has ${width} numbers.`,
    );
  }
  const [rowAt, columnAt] = named ?? [0, 1];
  const cells = table.rows.map((row) => {
    checkRow(row, first, width);
    return integersOf(row);
  });
  const base = baseOf(
    cells.flatMap((values) => [values[rowAt], values[columnAt]]),
    reading,
  );
  const entries = cells.map((values, i) => ({
    line: table.rows[i].line,
    row: values[rowAt] - base,
    column: values[columnAt] - base,
    value: width === 3 ? values[3 - rowAt - columnAt] : 1,
  }));
  return assemble(entries, table.size ?? [], lift);
}

/** A line for each row, with the columns of its ones. */
export function readRowLists({ rows }: Table, reading: Reading): ParityCheckMatrix {
  const lists = rows.map(integersOf);
  const base = baseOf(lists.flat(), reading);
  const entries = lists.flatMap((list, row) =>
    list.map((column) => ({ line: rows[row].line, row, column: column - base, value: 1 })),
  );
  return assemble(entries, [rows.length]);
}
