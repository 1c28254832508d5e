// The Matrix Market exchange format: a banner, "rows columns entries", then entries whose indices start at 1.
import { errorAt, integersOf, type NumberRow, quote, type Reading, readTable, within } from "@polarweave/core/internal";
import { checkSize, type ParityCheckMatrix } from "../matrix.js";

export const BANNER = /%%?MatrixMarket\b(.*)/i;

function isOne(cell: string, line: number): boolean {
  if (Number(cell) !== 0 && Number(cell) !== 1)
    throw errorAt(line, `the matrix is not binary: it holds ${quote(cell)}.`);
  return Number(cell) === 1;
}

function checkCount(entries: NumberRow[], expected: number, header: NumberRow): void {
  if (entries.length > expected) throw errorAt(entries[expected].line, `the header promises only ${expected} entries.`);
  if (entries.length === expected) return;
  throw errorAt(
    (entries.at(-1) ?? header).line,
    `the file is truncated: it has ${entries.length} of ${expected} entries.`,
  );
}

export function readMatrixMarket(text: string, banner: RegExpExecArray, reading: Reading): ParityCheckMatrix {
  const bannerLine = text.slice(0, banner.index).split("\n").length;
  const [, storage, field, symmetry = "general"] = banner[1].toLowerCase().match(/[a-z-]+/g) ?? [];
  if (field === "complex")
    throw errorAt(bannerLine, "this Matrix Market file is complex, and a parity-check matrix is binary.");
  const isSparse = storage === "coordinate";
  if (!(symmetry === "general" ? isSparse || storage === "array" : isSparse && symmetry === "symmetric")) {
    throw errorAt(
      bannerLine,
      `${quote(banner[1].trim())} is not a Matrix Market form for a binary matrix. Save it as general.`,
    );
  }
  const [header, ...entries] = readTable(text, reading).rows;
  const size = integersOf(header);
  if (size.length !== (isSparse ? 3 : 2) || size.some((value) => value < 0)) {
    throw errorAt(header.line, `expected the size: rows, columns${isSparse ? " and entries" : ""}.`);
  }
  const [checks, columns, count = checks * columns] = size;
  within(`line ${header.line}`, () => checkSize(columns, checks, isSparse ? count : 0));
  checkCount(entries, count, header);

  const rows = Array.from({ length: checks }, () => new Set<number>());
  const put = (row: number, column: number, line: number): void => {
    if (!(row >= 0 && row < checks && column >= 0 && column < columns)) {
      throw errorAt(line, `the index (${row + 1}, ${column + 1}) is out of range, (1, 1) to (${checks}, ${columns}).`);
    }
    if (rows[row].has(column)) throw errorAt(line, `the entry (${row + 1}, ${column + 1}) appears twice.`);
    rows[row].add(column);
  };
  const width = (isSparse ? 2 : 0) + (field === "pattern" ? 0 : 1);
  entries.forEach(({ line, cells }, i) => {
    if (cells.length !== width)
      throw errorAt(line, `the entry is truncated or damaged: it has ${cells.length} numbers, not ${width}.`);
    if (field !== "pattern" && !isOne(cells[width - 1], line)) return;
    const [row, column] = isSparse
      ? integersOf({ line, cells }).map((index) => index - 1)
      : [i % checks, Math.floor(i / checks)];
    put(row, column, line);
    if (symmetry === "symmetric" && row !== column) put(column, row, line);
  });
  return { columns, rows: rows.map((row) => [...row].sort((a, b) => a - b)) };
}
