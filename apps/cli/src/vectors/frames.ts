// Files of test vectors: frames as bits, hexadecimal digits or LLRs.
import { InputError } from "@polarweave/core";
import {
  countsUp,
  errorAt,
  type NumberRow,
  quote,
  type Reading,
  readTable,
  withoutNumbering,
} from "@polarweave/core/internal";
import { columnsOf, type Form, type Row, unwrapped } from "./arrange.js";
import { hexRows } from "./hex.js";
import { bitsOfSymbols, formatSymbols, symbolRows } from "./symbols.js";

export type Notation = "bits" | "hex" | "symbols" | "llrs";

export interface PeriodShape {
  /** The bits of a frame, the frames of a period, and what one is called. */
  length: number;
  frames: number;
  frame: string;
  /** The bits of a symbol, where frames are written in symbols. */
  symbolBits?: number;
}

/** A number that a float holds, and that no decoder can tell from infinity. */
export const ENDLESS = 1e30;

function bitsIn({ line, cells }: NumberRow): Row<number> {
  const digits = cells.map((cell) => {
    if (/^[01]+$/.test(cell)) return cell;
    if (Number(cell) === 0 || Number(cell) === 1) return Math.abs(Number(cell));
    throw errorAt(line, `${quote(cell)} is not bits, which are 0 and 1. For hexadecimal, give --hex.`);
  });
  return { line, items: Float32Array.from(digits.join(""), Number) };
}

function llrsIn({ line, cells }: NumberRow, { length }: PeriodShape): Row<number> {
  if (cells.length === 1 && length > 1 && cells[0].length >= length && /^[01]+$/.test(cells[0])) {
    throw errorAt(line, "these look like bits, and not LLRs. For bits, give --hard.");
  }
  const items = Float32Array.from(cells, Number);
  if (items.some(Number.isNaN)) throw errorAt(line, '"-" is not a number.');
  return { line, items };
}

/** Row numbers to the right of columns of LLRs. */
function withoutLastNumbers(rows: NumberRow[], reading: Reading): NumberRow[] {
  const lastCells = rows.map(({ cells }) => (cells.length > 1 ? cells[cells.length - 1] : Number.NaN));
  if (rows.length < 3 || !countsUp(lastCells)) return rows;
  reading.note("its last column counts up, and is taken for labels");
  return rows.map((row) => ({ ...row, cells: row.cells.slice(0, -1) }));
}

function numberRows(
  text: string,
  notation: Notation,
  { length, frames }: PeriodShape,
  reading: Reading,
): Form & { rows: NumberRow[] } {
  const areReal = notation === "llrs";
  const prepared = areReal
    ? text.replace(/(?<!#)\binf(inity)?\b/gi, String(ENDLESS))
    : text.replace(/\b0b(?=[01])|(?<=[01])_(?=[01])/g, "");
  const fits = (count: number): boolean => count === length || count === length * frames;
  const { rows, heading, isList } = readTable(prepared, reading, { areReal, allowsPairs: fits(2), keepsHex: true });
  if (heading.length === 1 && heading[0].length === length && heading[0].replace(/[^01]/g, "").length >= length / 2) {
    throw errorAt(rows[0].line - 1, `${quote(heading[0])} is not bits, which are 0 and 1.`);
  }
  const sizeOf = ({ cells }: NumberRow): number => (!areReal && cells.length === 1 ? cells[0].length : cells.length);
  const areFrames = rows.some((row) => fits(row.cells.length) || (!areReal && fits(row.cells.join("").length)));
  // A spreadsheet's labels show by counting up further than bits can, or by making the table one too long.
  const areLabels = (edge: string, run: string[], rest: NumberRow[]): boolean => {
    if (isList) return false;
    if (edge === "row") {
      const isOneTooTall = !areFrames && fits(rest.length) && (run.length > 1 || (areReal && run[0] === "0"));
      return run.length > (areReal ? 7 : 2) || isOneTooTall;
    }
    if (areFrames)
      return (
        areReal && !/\./.test(run[0]) && run.length > 2 && rest.every(({ cells }) => cells.length === heading.length)
      );
    return run.length > 2 || rest.every((row) => fits(sizeOf(row)));
  };
  const numbered = withoutNumbering(rows, areLabels, reading);
  const body = areReal && !areFrames && fits(numbered.length) ? withoutLastNumbers(numbered, reading) : numbered;
  const empty = body.find(({ cells }) => cells.length === 0);
  if (empty) throw errorAt(empty.line, "it has a row's number and no value.");
  const hasNames = body.length < rows.length || heading.length >= body[0].cells.length;
  return { rows: body, isList, hasNames };
}

/** The frames end to end, once they are known to be whole. A single column is one long row. */
function streamOf(lines: Row<number>[], form: Form, shape: PeriodShape, what: string, reading: Reading): Float32Array {
  const { length, frames, frame } = shape;
  const sizes = [length, length * frames];
  // A damaged first line passes for a title, and is then the reason that the count is wrong.
  const skipped = reading.notices.map((notice) => ` Note that ${notice}.`).join("");
  const isColumn = lines.length >= Math.min(length, 2) && lines.every(({ items }) => items.length === 1);
  const odd = isColumn ? undefined : lines.find(({ items }) => !sizes.includes(items.length));
  const rows = odd ? (columnsOf(lines, sizes, form, reading) ?? unwrapped(lines, sizes, form, reading)) : lines;
  if (!rows) {
    const { line, items } = odd ?? lines[0];
    const total = lines.reduce((sum, row) => sum + row.items.length, 0);
    const inAll = lines.length > 1 ? ` All its lines together have ${total}.` : "";
    throw errorAt(line, `it has ${items.length} ${what}, and a ${frame} has ${length}.${inAll}${skipped}`);
  }
  const stream = new Float32Array(rows.reduce((sum, { items }) => sum + items.length, 0));
  rows.reduce((at, { items }) => {
    stream.set(items, at);
    return at + items.length;
  }, 0);
  if (stream.length % length !== 0)
    throw new InputError(`its column of ${stream.length} ${what} is not whole ${frame}s of ${length}.${skipped}`);
  if ((stream.length / length) % frames === 0) return stream;
  throw new InputError(`a period of this link is ${frames} ${frame}s, and the input has ${stream.length / length}.`);
}

/** LLRs that are never negative all vote for 0, so they are more often something else. */
function checkSigns(llrs: Float32Array, reading: Reading): void {
  if (llrs.some((llr) => llr < 0 || llr > 255 || !Number.isInteger(llr))) return;
  const most = llrs.reduce((a, b) => Math.max(a, b));
  if (most <= 1) reading.warn("every LLR is 0 or 1. If they are bits, give --hard");
  else if (most > 127 || llrs.some((llr) => llr < most / 2)) {
    reading.warn(
      "these look like unsigned soft bytes, and not LLRs, which are negative for a 1. " +
        "If 255 is a sure 1, give 127.5 less each byte",
    );
  }
}

function symbolStream(text: string, shape: PeriodShape, reading: Reading): Float32Array {
  const { length, frames, symbolBits = 1 } = shape;
  const count = length / symbolBits;
  const { rows, ...form } = symbolRows(text, [count, count * frames], symbolBits, reading);
  return bitsOfSymbols(streamOf(rows, form, { ...shape, length: count }, "symbols", reading), symbolBits);
}

function valueStream(text: string, notation: Notation, shape: PeriodShape, reading: Reading): Float32Array {
  const { length, frames } = shape;
  const { rows, ...form } =
    notation === "hex" ? { rows: hexRows(text, length, frames, reading) } : numberRows(text, notation, shape, reading);
  const lines = rows.map((row) => (notation === "llrs" ? llrsIn(row, shape) : bitsIn(row)));
  const isPacked = lines.some(({ items }, i) => items.length !== rows[i].cells.length);
  const stream = streamOf(lines, { ...form, isPacked }, shape, notation === "llrs" ? "LLRs" : "bits", reading);
  if (notation === "llrs") checkSigns(stream, reading);
  return stream;
}

/** The frames of each period. */
export function readPeriods(text: string, notation: Notation, shape: PeriodShape, reading: Reading): Float32Array[][] {
  const { length, frames } = shape;
  if (text.trim() === "") throw new InputError("there are no frames in it.");
  const stream =
    notation === "symbols" ? symbolStream(text, shape, reading) : valueStream(text, notation, shape, reading);
  const frameAt = (i: number): Float32Array => stream.subarray(i * length, (i + 1) * length);
  return Array.from({ length: stream.length / length / frames }, (_, period) =>
    Array.from({ length: frames }, (_, i) => frameAt(period * frames + i)),
  );
}

/** In hexadecimal, zeros fill the last digit. */
export function formatBits(bits: Uint8Array, notation: Exclude<Notation, "llrs">, symbolBits = 1): string {
  if (notation === "symbols") return formatSymbols(bits, symbolBits);
  const text = bits.join("");
  return notation === "hex"
    ? text.replace(/.{1,4}/g, (digit) => Number.parseInt(digit.padEnd(4, "0"), 2).toString(16))
    : text;
}
