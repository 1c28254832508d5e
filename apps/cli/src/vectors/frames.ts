// Files of test vectors: one frame a line, as bits, hexadecimal digits or LLRs.
import { InputError } from "@polarweave/core";
import { errorAt, type NumberRow, quote, type Reading, readTable, withoutNumbering } from "@polarweave/core/internal";
import { hexRows } from "./hex.js";

export type Notation = "bits" | "hex" | "llrs";

export interface PeriodShape {
  /** The bits of a frame, the frames of a period, and what one is called. */
  length: number;
  frames: number;
  frame: string;
}

interface Row {
  line: number;
  values: Float32Array;
}

/** A number that a float holds, and that no decoder can tell from infinity. */
const ENDLESS = "1e30";

function bitsIn({ line, cells }: NumberRow): Row {
  const digits = cells.map((cell) => {
    if (/^[01]+$/.test(cell)) return cell;
    if (Number(cell) === 0 || Number(cell) === 1) return Math.abs(Number(cell));
    throw errorAt(line, `${quote(cell)} is not bits, which are 0 and 1. For hexadecimal, give --hex.`);
  });
  return { line, values: Float32Array.from(digits.join(""), Number) };
}

function llrsIn({ line, cells }: NumberRow, { length }: PeriodShape): Row {
  if (cells.length === 1 && length > 1 && cells[0].length >= length && /^[01]+$/.test(cells[0])) {
    throw errorAt(line, "these look like bits, and not LLRs. For bits, give --hard.");
  }
  const values = Float32Array.from(cells, Number);
  if (values.some(Number.isNaN)) throw errorAt(line, '"-" is not a number.');
  return { line, values };
}

function numberRows(text: string, notation: Notation, { length, frames }: PeriodShape, reading: Reading): NumberRow[] {
  const prepared =
    notation === "llrs"
      ? text.replace(/\binf(inity)?\b/gi, ENDLESS)
      : text.replace(/\b0b(?=[01])|(?<=[01])_(?=[01])/g, "");
  const { rows, heading } = readTable(prepared, reading);
  if (heading.length === 1 && heading[0].length === length && heading[0].replace(/[^01]/g, "").length >= length / 2) {
    throw errorAt(rows[0].line - 1, `${quote(heading[0])} is not bits, which are 0 and 1.`);
  }
  const fits = (count: number): boolean => count === length || count === length * frames;
  const sizeOf = ({ cells }: NumberRow): number =>
    notation === "bits" && cells.length === 1 ? cells[0].length : cells.length;
  // A spreadsheet's labels show by counting up further than bits can, or by making the rows one too long.
  const areLabels = (edge: string, run: string[], rest: NumberRow[]): boolean =>
    edge === "row"
      ? run.length > (notation === "bits" ? 2 : 7)
      : !rows.some((row) => fits(row.cells.join("").length) || fits(row.cells.length)) &&
        rest.every((row) => fits(sizeOf(row)));
  return withoutNumbering(rows, areLabels, reading);
}

/** The rows end to end, once they are known to be whole frames. A single column is one long row. */
function streamOf(rows: Row[], { length, frames, frame }: PeriodShape, what: string): Float32Array {
  const isColumn = rows.length >= length && rows.every(({ values }) => values.length === 1);
  const odd = isColumn
    ? undefined
    : rows.find(({ values }) => values.length !== length && values.length !== length * frames);
  if (odd) throw errorAt(odd.line, `it has ${odd.values.length} ${what}, and a ${frame} has ${length}.`);
  const stream = new Float32Array(rows.reduce((sum, { values }) => sum + values.length, 0));
  rows.reduce((at, { values }) => {
    stream.set(values, at);
    return at + values.length;
  }, 0);
  if (stream.length % length !== 0)
    throw new InputError(`its column of ${stream.length} ${what} is not whole ${frame}s of ${length}.`);
  if ((stream.length / length) % frames === 0) return stream;
  throw new InputError(`a period of this link is ${frames} ${frame}s, and the input has ${stream.length / length}.`);
}

/** The frames of each period. */
export function readPeriods(text: string, notation: Notation, shape: PeriodShape, reading: Reading): Float32Array[][] {
  const { length, frames } = shape;
  if (text.trim() === "") throw new InputError("there are no frames in it.");
  const numbers =
    notation === "hex" ? hexRows(text, length, frames, reading) : numberRows(text, notation, shape, reading);
  const rows = numbers.map((row) => (notation === "llrs" ? llrsIn(row, shape) : bitsIn(row)));
  const stream = streamOf(rows, shape, notation === "llrs" ? "LLRs" : "bits");
  if (notation === "llrs" && stream.every((llr) => llr === 0 || llr === 1))
    reading.warn("every LLR is 0 or 1. If they are bits, give --hard");
  const frameAt = (i: number): Float32Array => stream.subarray(i * length, (i + 1) * length);
  return Array.from({ length: stream.length / length / frames }, (_, period) =>
    Array.from({ length: frames }, (_, i) => frameAt(period * frames + i)),
  );
}

/** In hexadecimal, zeros fill the last digit. */
export function formatBits(bits: Uint8Array, isHex = false): string {
  const text = bits.join("");
  return isHex ? text.replace(/.{1,4}/g, (digit) => Number.parseInt(digit.padEnd(4, "0"), 2).toString(16)) : text;
}
