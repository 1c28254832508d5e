// A base graph of 5G (3GPP TS 38.212, tables 5.3.2-2 and 5.3.2-3): a line for each entry, with its row, its column, and
// its shift in each of the eight sets of lifting sizes. A line without a row has that of the line above.
import { countsUp, errorAt, integersOf, type NumberRow, type Reading } from "@polarweave/core/internal";
import { checkSize } from "../matrix.js";

const SETS = 8;
/** The standard's two graphs, by their columns of message bits. */
const KNOWN: Record<number, { rows: number; entries: number }> = {
  22: { rows: 46, entries: 316 },
  10: { rows: 42, entries: 197 },
};

export interface BaseGraph {
  columns: number;
  /** For each row, the shifts of each of its columns. */
  rows: Map<number, number[]>[];
}

const isHeading = ({ cells }: NumberRow): boolean => cells.length === SETS && countsUp(cells);

export function looksLikeBaseGraph(table: readonly NumberRow[]): boolean {
  const widths = new Set(table.slice(1).map(({ cells }) => cells.length));
  return (
    widths.has(SETS + 2) &&
    (isHeading(table[0]) || widths.has(SETS + 1)) &&
    widths.size <= 2 &&
    Number(table[isHeading(table[0]) ? 1 : 0].cells[0]) === 0
  );
}

export function readBaseGraph(table: NumberRow[], reading: Reading): BaseGraph {
  if (isHeading(table[0])) reading.note(`line ${table[0].line} is taken for the numbers of the sets`);
  const rows: BaseGraph["rows"] = [];
  let columns = 0;
  for (const source of table.slice(isHeading(table[0]) ? 1 : 0)) {
    const [{ line }, values] = [source, integersOf(source)];
    const hasRow = values.length === SETS + 2;
    // A gap in the middle would move the shifts to other sets.
    if ((!hasRow && (values.length !== SETS + 1 || rows.length === 0)) || values.some((value) => value < 0))
      throw errorAt(
        line,
        `a base graph has a row, a column and ${SETS} shifts on each line, but this has ${values.join(" ").slice(0, 60)}.`,
      );
    const [row, column, ...shifts] = hasRow ? values : [rows.length - 1, ...values];
    if (row === rows.length) rows.push(new Map());
    if (row !== rows.length - 1) throw errorAt(line, `row ${row} is out of turn. Rows count from 0: is one missing?`);
    if (column <= Math.max(-1, ...rows[row].keys()))
      throw errorAt(line, `column ${column} is out of turn in row ${row}. Is a line missing or cut short?`);
    rows[row].set(column, shifts);
    columns = Math.max(columns, column + 1);
    checkSize(columns, rows.length, 0);
  }
  const { line } = table[table.length - 1];
  if (columns <= rows.length + 2 || !rows.at(-1)?.has(columns - 1))
    throw errorAt(
      line,
      `the base graph is truncated or damaged: it has ${rows.length} rows and ${columns} columns, and its last row ends early.`,
    );
  const [known, entries] = [KNOWN[columns - rows.length], rows.reduce((sum, { size }) => sum + size, 0)];
  if (known && (known.rows !== rows.length || known.entries !== entries))
    reading.warn(
      `it has ${entries} entries in ${rows.length} rows, where the standard's graph has ${known.entries} in ${known.rows}`,
    );
  return { columns, rows };
}
