// Rows of 0 and 1, as NumPy, MATLAB and spreadsheets save them.
import { countsUp, errorAt, type NumberRow, quote } from "@polarweave/core/internal";
import { checkSize, edgeCount, type ParityCheckMatrix } from "../matrix.js";

/** Drops the numbering of columns or of rows, which no run of bits can be taken for. */
function withoutLabels(table: NumberRow[]): NumberRow[] {
  const rows = table.length > 1 && table[0].cells.length > 2 && countsUp(table[0].cells) ? table.slice(1) : table;
  if (rows.length <= 2 || !countsUp(rows.map(({ cells }) => cells[0]))) return rows;
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
}

/** Splits runs such as 0110, when the bits have nothing between them. */
function unpacked(rows: NumberRow[]): NumberRow[] {
  const isPacked =
    rows[0].cells.length === 1
      ? rows.some(({ cells }) => /^[01]\d+$/.test(cells[0]))
      : rows[0].cells.every((cell) => /^[01]{2,}$/.test(cell));
  return isPacked ? rows.map(({ line, cells }) => ({ line, cells: [...cells.join("")] })) : rows;
}

export function readDense(table: NumberRow[]): ParityCheckMatrix {
  const lines = unpacked(withoutLabels(table));
  const columns = lines[0].cells.length;
  checkSize(columns, lines.length, 0);
  const rows = lines.map(({ line, cells }) => {
    const ones: number[] = [];
    cells.forEach((cell, column) => {
      if (Number(cell) === 1) ones.push(column);
      else if (Number(cell) !== 0) {
        throw errorAt(
          line,
          `the matrix is not binary: it holds ${quote(cell)}. If it is a table of shifts, give its circulant size as lift=Z.`,
        );
      }
    });
    if (cells.length === columns) return ones;
    const cause = cells.length < columns ? "the row is truncated: it" : "the row";
    throw errorAt(line, `${cause} has ${cells.length} entries, where line ${lines[0].line} has ${columns}.`);
  });
  if (rows.length > 1 && rows.every((ones) => ones.length === columns)) {
    throw errorAt(lines[0].line, "every entry is 1. If empty cells stand for zeros, write the zeros out.");
  }
  checkSize(columns, rows.length, edgeCount({ columns, rows }));
  return { columns, rows };
}
