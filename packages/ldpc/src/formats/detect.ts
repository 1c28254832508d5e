import { InputError } from "@polarweave/core";
import { decodeText, type NumberRow, readNumberRows } from "@polarweave/core/internal";
import type { ParityCheckMatrix } from "../matrix.js";
import { readAlist } from "./alist.js";
import { readDense } from "./dense.js";
import { BANNER, readMatrixMarket } from "./matrix-market.js";
import { readQc, readShiftTable } from "./quasi-cyclic.js";

/** Whether the first line is the size of the dense matrix below it, in either order. */
function isSizedDense([{ cells }, ...body]: NumberRow[]): boolean {
  const size = [body.length, body[0]?.cells.length];
  const stated = cells.map(Number);
  return cells.length === 2 && size[1] > 2 && [size.join(), size.toReversed().join()].includes(stated.join());
}

function isQc([header, ...body]: NumberRow[], lift?: number): boolean {
  const [width, height, size] = header.cells.map(Number);
  if (header.cells.length !== 3 || Math.min(width, height, size) < 1 || width === 1) return false;
  if (body[0]?.cells.length !== 3) return true;
  // Every line has three numbers, so it could as well be a bare table that is three wide.
  return width === 3 && (lift ?? size) === size && body.length <= height + 1;
}

/**
 * Reads a parity-check matrix from the content of a file, and tells the format from that content: alist, AFF3CT's
 * .qc, Matrix Market or dense. A bare table of shifts needs `lift`, its circulant size.
 */
export function parseMatrix(content: string | Uint8Array, { lift }: { lift?: number } = {}): ParityCheckMatrix {
  if (lift !== undefined && !(Number.isInteger(lift) && lift >= 1))
    throw new InputError("lift must be a whole number from 1.");
  const withoutLift = (format: string, read: () => ParityCheckMatrix): ParityCheckMatrix => {
    if (lift === undefined) return read();
    throw new InputError(`lift is for a bare table of shifts, but this is ${format}. Leave lift out.`);
  };
  const text = decodeText(content);
  const banner = BANNER.exec(text);
  if (banner) return withoutLift("a Matrix Market file", () => readMatrixMarket(text, banner));

  const { rows } = readNumberRows(text);
  const first = rows[0].cells.map(Number);
  if (isQc(rows, lift))
    return lift === first[2] ? readQc(rows) : withoutLift(`a .qc file with Z = ${first[2]}`, () => readQc(rows));
  if (isSizedDense(rows)) return lift === undefined ? readDense(rows.slice(1)) : readShiftTable(rows.slice(1), lift);
  const isRectangle = rows.every(({ cells }) => cells.length === first.length);
  if (first.length === 2 && (!isRectangle || (lift === undefined && first.some((value) => value > 1)))) {
    return withoutLift("an alist", () => readAlist(rows));
  }
  return lift === undefined ? readDense(rows) : readShiftTable(rows, lift);
}
