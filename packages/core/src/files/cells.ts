// From a line of text to its cells, whatever parts them.
import { errorAt, NUMBER, quote } from "./text.js";

/** A line of a file, counted from 1, or the part of one that is a row. */
export interface Line {
  line: number;
  text: string;
}

export interface NumberRow {
  /** Where it starts in the file. */
  line: number;
  /** The numbers as written, but with a point for any decimal comma. */
  cells: string[];
  /** Where it has empty cells before its last number. Rows of one table must agree in this, or their columns slip. */
  holes?: string;
}

/** How standards print a zero block. */
export const DASH = "-";

export const HEXADECIMAL = /^0x[\da-f]+$/i;

export const isValue = (cell: string): boolean => cell === DASH || NUMBER.test(cell) || HEXADECIMAL.test(cell);

/** What programs, spreadsheets and data frames write for a value that they lack. It is never a name. */
export const NOT_A_NUMBER = /^(#(N\/A|NV|[A-Z/0]+[!?])|[-+]?nan(\(\w*\))?|-?1\.#\w+|<?n\/?a>?|none|null)$/i;

/** An entry of a sparse matrix, as MATLAB, Octave and SciPy print one. */
export const PRINTED_ENTRY = /^\s*\((\d+), *(\d+)\)\s+(?:->)?/;

const SEPARATORS = /[\s,;|"']+/;
const EMPTY_CELL = /\d"?([,;])(?: |"")*\1[,;" ]{0,999}-?\d/;

function normalised(line: string): string {
  const entry = line.replace(PRINTED_ENTRY, "$1 $2 ");
  // A comma is a decimal comma when semicolons or tabs already part the cells.
  const hasDecimalCommas = /[;\t]/.test(entry) && !/,\d*,|,(\s|$)/.test(entry);
  const text = (hasDecimalCommas ? entry.replaceAll(",", ".") : entry).replace(/[\u2010-\u2015\u2212]/g, DASH);
  return /true|false/i.test(text) ? text.replace(/\btrue\b/gi, "1").replace(/\bfalse\b/gi, "0") : text;
}

export function cellsOf(line: string): string[] {
  return normalised(line)
    .split(SEPARATORS)
    .filter((cell) => cell !== "");
}

function holesOf(line: string): string | undefined {
  if (!/^[ "]*[,;\t]|\t[ "]*\t/.test(line)) return undefined;
  const isEmpty = normalised(line)
    .split(/[,;\t]/)
    .map((cell) => /^[ "]*$/.test(cell));
  return [...isEmpty.slice(0, isEmpty.lastIndexOf(false)).keys()].filter((i) => isEmpty[i]).join() || undefined;
}

/** The cells of a line, of which some may yet be words. */
export function rowOf({ line, text }: Line): NumberRow {
  const cells = cellsOf(text);
  if (EMPTY_CELL.test(text) && cells.every(isValue)) {
    throw errorAt(line, "a cell is empty. Write every zero out, and a zero block as -1.");
  }
  return { line, cells, holes: holesOf(text) };
}

/** The cells of a row as whole numbers. */
export function integersOf({ line, cells }: NumberRow): number[] {
  return cells.map((cell) => {
    const value = Number(cell);
    if (!Number.isSafeInteger(value)) throw errorAt(line, `${quote(cell)} is not a whole number.`);
    return value;
  });
}

/** A whole number of a file, and the line that it is in. */
export interface Entry {
  value: number;
  line: number;
}

export const entriesIn = (row: NumberRow): Entry[] => integersOf(row).map((value) => ({ value, line: row.line }));
