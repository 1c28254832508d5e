import { InputError } from "@polarweave/core";
import { checkFileSize, errorAt, quote, Reading, withoutUtf16 } from "@polarweave/core/internal";
import { numberIn, Scanner } from "./scanner.js";
import { type Shape, shapeOf } from "./shape.js";

/** The largest file that `readErrorTrace` takes. */
export const MAX_TRACE_BYTES = 2 ** 30;
export const MAX_TRACE_BITS = 1e15;
const MAX_ERRORS = 2 ** 25;
const [SPACE, ZERO, ONE] = [0x20, 0x30, 0x31];
/** What a spreadsheet leaves of a number with twelve digits or more. */
const ROUNDED = /^\d[.,]\d{3,5}E\+1[1-9]$/;

/** A row that sums up a table. Its first letter is looked at first, since text is slow to make. */
const TOTAL = /^(grand total|totals?|summe?|subtotal|gesamt|mean|average|count|max)\b/i;
const TOTAL_INITIALS = new Set(new TextEncoder().encode("gtsmacGTSMAC"));

/** The errors that were measured on a link. */
export interface ErrorTrace {
  /** The wrong bits, ascending and counted from 0. */
  positions: Float64Array;
  /** The bits that were observed. */
  length: number;
}

/** What a list of positions does not say of itself. */
export interface TraceFileOptions {
  /** The bits that were observed. By default a list ends with its last error. */
  length?: number;
  /** The number of the first bit. The default is 0, unless the heading says 1 or the last position is `length`. */
  base?: 0 | 1;
  /** Hears of whatever in the reading rests on a judgement. */
  warn?(message: string): void;
}

class Positions {
  count = 0;
  values = new Float64Array(1024);

  add(position: number, line: number): void {
    if (this.count === MAX_ERRORS) throw errorAt(line, `the trace is past the limit of ${MAX_ERRORS} errors.`);
    if (this.count === this.values.length) {
      const larger = new Float64Array(2 * this.count);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.count++] = position;
  }

  get all(): Float64Array {
    return this.values.subarray(0, this.count);
  }
}

/** Calls `visit` with the scanner at each cell of data. */
function forEachCell(bytes: Uint8Array, shape: Shape, visit: (cell: Scanner) => void): void {
  const { separator, firstLine, skipped, column } = shape;
  const cell = new Scanner(bytes, separator);
  let [line, isRead] = [0, true];
  const checkRow = (): void => {
    if (!isRead) throw errorAt(line, `column ${(column ?? 0) + 1} is empty.`);
  };
  while (cell.next()) {
    if (cell.line < firstLine || (cell.line === firstLine && cell.column < skipped)) continue;
    if (cell.line !== line) {
      checkRow();
      line = cell.line;
      isRead = false;
      if (column && TOTAL_INITIALS.has(bytes[cell.start]) && TOTAL.test(cell.text))
        throw errorAt(line, `the row ${quote(cell.text)} is no error. Delete it.`);
    }
    if (column !== undefined && cell.column !== column) continue;
    isRead = true;
    visit(cell);
  }
  checkRow();
}

function readBits(bytes: Uint8Array, shape: Shape, { length: given }: TraceFileOptions): ErrorTrace {
  const positions = new Positions();
  let length = 0;
  forEachCell(bytes, shape, (cell) => {
    const { start, end, line } = cell;
    let at = start;
    while (at < end && (bytes[at] === ZERO || bytes[at] === ONE || bytes[at] === SPACE)) at++;
    if (at === end) {
      for (at = start; at < end; at++) {
        if (bytes[at] === ONE) positions.add(length, line);
        if (bytes[at] !== SPACE) length++;
      }
      return;
    }
    const value =
      at - start > 1 ? Number.NaN : /^[01]\.0+$/.test(cell.text) ? bytes[start] - ZERO : numberIn(cell.text);
    if (value !== 0 && value !== 1) {
      cell.start = Math.max(start, at - 20);
      throw errorAt(line, `${quote(cell.text)} is not made of 0s and 1s, as the rest of the trace is.`);
    }
    if (value === 1) positions.add(length, line);
    length++;
  });
  if (given !== undefined && given !== length)
    throw new InputError(`it holds ${length} 0s and 1s, but the length is given as ${given}. Only a list needs one.`);
  return { positions: positions.all, length };
}

function positionIn({ text, line }: Scanner): number {
  const value = numberIn(text);
  if (ROUNDED.test(text))
    throw errorAt(
      line,
      `${quote(text)} has been rounded, as spreadsheets do. Save the positions with all their digits.`,
    );
  if (!Number.isInteger(value) || value < 0)
    throw errorAt(line, `${quote(text)} is not a position, which is a whole number from 0 up.`);
  if (value > MAX_TRACE_BITS) throw errorAt(line, `${quote(text)} is past the limit of 1e15 bits.`);
  return value;
}

function readList(bytes: Uint8Array, shape: Shape, options: TraceFileOptions, reading: Reading): ErrorTrace {
  const { length, base = shape.base } = options;
  const [found, most] = [new Positions(), (length ?? Infinity) - Number(base === 0)];
  let [last, direction, lineOfEnd] = [Number.NaN, 0, 0];
  forEachCell(bytes, shape, (cell) => {
    const { digits, line } = cell;
    const position = digits < 0 ? positionIn(cell) : digits;
    if (position === last) throw errorAt(line, `the position ${position} comes twice.`);
    if (found.count === 1) direction = Math.sign(position - last);
    if ((position - last) * direction < 0)
      throw errorAt(line, `${position} is out of order after ${last}. Sort the positions, if they are of one capture.`);
    if (position > most) throw errorAt(line, `the position ${position} is past the end of ${length} bits.`);
    if (position === 0 && base === 1) throw errorAt(line, "there is a position 0, though they are to count from 1.");
    if (position === length) lineOfEnd = line;
    found.add(position, line);
    last = position;
  });
  const positions = direction < 0 ? found.all.reverse() : found.all;
  if (lineOfEnd > 0 && positions[0] === 0)
    throw errorAt(lineOfEnd, `the position ${length} is past the end of ${length} bits that count from 0.`);
  if (lineOfEnd > 0 && base === undefined) reading.warn("the last position is the length, so they count from 1");
  if (lineOfEnd > 0 || base === 1) for (let i = 0; i < positions.length; i++) positions[i]--;
  if (length !== undefined) return { positions, length };
  if (positions.length === 0) throw new InputError("it lists no errors, so give its length in bits.");
  const end = positions[positions.length - 1] + 1;
  reading.warn(`no length is given, so the trace is taken to end with its last error, after ${end} bits`);
  return { positions, length: end };
}

/**
 * Reads measured errors: 0s and 1s in which 1 is a wrong bit, or the positions of the wrong bits, as a list or as a
 * column of a table. A damaged file gets an InputError that names the line.
 */
export function readErrorTrace(content: Uint8Array, options: TraceFileOptions = {}): ErrorTrace {
  const { length, warn } = options;
  if (length !== undefined && !(Number.isInteger(length) && length >= 1 && length <= MAX_TRACE_BITS))
    throw new InputError(`the length must be a whole number of bits from 1 to 1e15, but is ${length}.`);
  checkFileSize(content.length, MAX_TRACE_BYTES);
  let bytes = withoutUtf16(content);
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  const reading = new Reading();
  const shape = shapeOf(bytes, reading);
  const trace = shape.holdsBits ? readBits(bytes, shape, options) : readList(bytes, shape, options, reading);
  for (const notice of reading.notices) warn?.(`${notice}.`);
  return trace;
}
