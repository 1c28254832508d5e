// Tells the format of a table from its shape.
import type { NumberRow, Table } from "@polarweave/core/internal";
import { looksLikeAddresses } from "./address-table.js";
import { looksLikeBaseGraph } from "./base-graph.js";
import { namedCells } from "./lists.js";

export const FORMATS = [
  "alist",
  "qc",
  "shifts",
  "matrix-market",
  "dense",
  "triplets",
  "rows",
  "addresses",
  "base-graph",
] as const;

/** The formats of a matrix file. */
export type MatrixFormat =
  "alist" | "qc" | "shifts" | "matrix-market" | "dense" | "triplets" | "rows" | "addresses" | "base-graph";

/** Whether the first line is the size of the table below it, in either order. */
export function startsWithSize([{ cells }, ...body]: NumberRow[]): boolean {
  const size = [body.length, body[0]?.cells.length];
  const stated = cells.map(Number);
  return cells.length === 2 && size[1] > 2 && [size.join(), size.toReversed().join()].includes(stated.join());
}

function isQc([header, ...body]: NumberRow[], lift?: number): boolean {
  const [width, height, size] = header.cells.map(Number);
  if (header.cells.length !== 3 || !(Math.min(width, height, size) >= 1) || width === 1) return false;
  if (body[0]?.cells.length !== 3) return true;
  // Every line has three numbers, so it could as well be a bare table that is three wide.
  return width === 3 && (lift ?? size) === size && body.length <= height + 1;
}

const isBinary = (rows: NumberRow[]): boolean =>
  rows.every(({ cells }) => cells.every((cell) => /^[01]+$/.test(cell) || Number(cell) ** 2 === Number(cell)));

/** Three columns, of which the last is all ones. */
const areBareTriplets = (rows: NumberRow[]): boolean =>
  rows.length > 3 && rows.every(({ cells }) => cells.length === 3 && Number(cells[2]) === 1) && !isBinary(rows);

export function detectFormat(table: Table, lift?: number): MatrixFormat {
  const { rows, isSparse, isListing, name } = table;
  if (!isSparse && !isListing && rows.length > 3 && !isBinary(rows) && looksLikeBaseGraph(rows)) return "base-graph";
  if (isSparse || namedCells(table)) return "triplets";
  if (lift === undefined && (isListing || name === "rows") && !isBinary(rows)) return "rows";
  if (lift === undefined && areBareTriplets(rows)) return "triplets";
  if (!isListing && isQc(rows, lift)) return "qc";
  const first = rows[0].cells.map(Number);
  const isRectangle = rows.every(({ cells }) => cells.length === first.length);
  const hasAlistHeader =
    first.length === 2 && (!isRectangle || (lift === undefined && first.some((value) => value > 1)));
  if (hasAlistHeader && !startsWithSize(rows)) return "alist";
  if (lift !== undefined) return "shifts";
  return !isBinary(rows) && looksLikeAddresses(rows) ? "addresses" : "dense";
}
