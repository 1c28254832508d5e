// Rows of 0 and 1, as NumPy, MATLAB and spreadsheets save them.
import { errorAt, type NumberRow, quote, type Reading, withoutNumbering } from "@polarweave/core/internal";
import { checkSize, edgeCount, type ParityCheckMatrix } from "../matrix.js";
import { checkRow, chooseGroup } from "./rectangle.js";

/** Splits runs such as 0110, when the bits have nothing between them. */
function unpacked(rows: NumberRow[]): NumberRow[] {
  const isPacked =
    rows[0].cells.length === 1
      ? rows.some(({ cells }) => /^[01]\d+$/.test(cells[0]))
      : rows[0].cells.every((cell) => /^[01]{2,}$/.test(cell));
  return isPacked ? rows.map(({ line, cells }) => ({ line, cells: [...cells.join("")] })) : rows;
}

function onesOf({ line, cells }: NumberRow): number[] {
  const ones: number[] = [];
  cells.forEach((cell, column) => {
    if (Number(cell) === 1) ones.push(column);
    else if (Number(cell) !== 0) {
      throw errorAt(
        line,
        `the matrix is not binary: it holds ${quote(cell)}. If it is a table of shifts, give its circulant size as lift=Z. ` +
          "If it lists the columns of each row, give format=rows, and if it has a line for each one, format=triplets.",
      );
    }
  });
  return ones;
}

export function readDense(table: NumberRow[], reading: Reading, group?: number): ParityCheckMatrix {
  // No run of bits counts as far as 2.
  const all = unpacked(withoutNumbering(table, (_, run) => run.length > 2, reading));
  const lines = chooseGroup(all, all[0].cells.length, group, reading);
  const columns = lines[0].cells.length;
  checkSize(columns, lines.length, 0);
  const rows = lines.map(onesOf);
  if (rows.length > 1 && rows.every((ones, i) => ones.length === lines[i].cells.length)) {
    throw errorAt(lines[0].line, "every entry is 1. If empty cells stand for zeros, write the zeros out.");
  }
  for (const line of lines) checkRow(line, lines[0]);
  checkSize(columns, rows.length, edgeCount({ columns, rows }));
  return { columns, rows };
}
