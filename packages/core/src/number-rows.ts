import { InputError } from "./errors.js";
import { errorAt, NUMBER, quote } from "./text.js";

/** A line of numbers. */
export interface NumberRow {
  /** Where it starts in the file, counted from 1. */
  line: number;
  /** The numbers as written, but with a point for any decimal comma. */
  cells: string[];
}

export interface NumberRows {
  rows: NumberRow[];
  /** The cells of the last line of words above the numbers, which may be column names. */
  heading: string[];
}

/** What spreadsheets and data frames write for a value that they lack. Some of these look like comments. */
const MISSING = /^(#(N\/A|[A-Z/0]+[!?])|nan|n\/?a|-?inf)$/i;
const COMMENT = /#(?!N\/A|[A-Z/0]+[!?])|%|\/\/|```/;
const EMPTY_CELL = /\d"?([,;])(?: |"")*\1[,;" ]{0,999}-?\d/;
const MAX_LINES = 2 ** 23;

function cellsOf(line: string): string[] {
  // A comma is a decimal comma when semicolons or tabs already part the cells.
  const hasDecimalCommas = /[;\t]/.test(line) && !/,\d*,|,(\s|$)/.test(line);
  const text = (hasDecimalCommas ? line.replaceAll(",", ".") : line).replaceAll("\u2212", "-");
  const flags = /true|false/i.test(text) ? text.replace(/\btrue\b/gi, "1").replace(/\bfalse\b/gi, "0") : text;
  return flags.split(/[\s,;|"']+/).filter((cell) => cell !== "");
}

/** Rewrites a MATLAB, NumPy, JSON or C array as one row for each entry, each with the line where it starts. */
function unbracket(lines: string[]): [number, string][] | undefined {
  const text = lines.join("\n");
  const opening = /(?<=^[ \t"]{0,200}|[=(:] {0,9})[[{][\s[{]{0,200}[-+\d]/m;
  const start = /[[{]/.test(text) ? text.search(opening) : -1;
  if (start < 0) return undefined;
  const count = (pattern: RegExp): number => text.slice(start).match(pattern)?.length ?? 0;
  if (count(/[[{]/g) > count(/[\]}]/g)) throw errorAt(lines.length, "the file is truncated: a bracket is not closed.");
  const end = Math.max(text.lastIndexOf("]"), text.lastIndexOf("}"));
  // With rows of numbers around them, the brackets belong to a title or are stray.
  const isRow = (content: string): boolean => /\d/.test(content) && cellsOf(content).every((cell) => NUMBER.test(cell));
  if (`${text.slice(0, start)}\n${text.slice(end)}`.split("\n").some(isRow)) return undefined;
  let line = text.slice(0, start).split("\n").length;
  const body = text.slice(start + 1, end);
  // In nested arrays a row ends with its bracket and may wrap. In MATLAB it ends with a semicolon or a line.
  const pieces = /[[{]/.test(body) ? body.split(/(?<=[\]}])/) : body.split(/(?<=;|(?<!\.\.\. {0,9})\n)/);
  return pieces.map((piece) => {
    const first = line + piece.slice(0, Math.max(0, piece.search(/\d/))).split("\n").length - 1;
    line += piece.split("\n").length - 1;
    return [first, piece.replace(/[[\]{};,]|\.\.\. *\n/g, " ")];
  });
}

/**
 * Reads the rows of numbers in a text, whatever parts them. Comments, blank lines and lines of words above the
 * numbers are passed over.
 */
export function readNumberRows(text: string): NumberRows {
  const lines = text.split("\n", MAX_LINES + 1).map((line) => line.split(COMMENT, 1)[0]);
  if (lines.length > MAX_LINES) throw new InputError(`the file has more lines than the limit of ${MAX_LINES}.`);
  const rows: NumberRow[] = [];
  let heading: string[] = [];
  for (const [line, content] of unbracket(lines) ?? lines.map((content, i): [number, string] => [i + 1, content])) {
    const cells = cellsOf(content);
    if (cells.length === 0) continue;
    const word = cells.find((cell) => !NUMBER.test(cell));
    if (word === undefined && EMPTY_CELL.test(content)) throw errorAt(line, "a cell is empty. Write every zero out.");
    if (word === undefined) rows.push({ line, cells });
    else if (rows.length === 0 && !isDamagedRow(cells)) heading = cells;
    else throw errorAt(line, `${quote(word)} is not a number.`);
  }
  if (rows.length === 0) throw new InputError("the file holds no numbers.");
  return { rows: withoutRowLabels(rows, heading), heading };
}

/** Whether the values are 0, 1, 2 and so on, or 1, 2, 3 and so on. */
export function countsUp(values: readonly (number | string)[]): boolean {
  const first = Number(values[0]);
  return (first === 0 || first === 1) && values.every((value, i) => Number(value) === first + i);
}

/** A data frame numbers its rows in a first column, and shows that by a heading with no name for that column. */
function withoutRowLabels(table: NumberRow[], heading: string[]): NumberRow[] {
  const isNumbered = countsUp(table[0].cells) && table[0].cells.length + 1 === table[1]?.cells.length;
  const [names, rows] = isNumbered ? [table[0].cells, table.slice(1)] : [heading, table];
  const isLabelled = isNumbered || names.includes("index") || names.every((name) => /^(x|\D*\d+)$/.test(name));
  const fits = names.length > 0 && rows.length > 2 && rows.every(({ cells }) => cells.length === names.length + 1);
  if (!isLabelled || !fits || !countsUp(rows.map(({ cells }) => cells[0]))) return table;
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
}

/** A first row with a stray character must not pass for a title, or the table would silently lose a row. */
function isDamagedRow(cells: string[]): boolean {
  const numbers = cells.filter((cell) => NUMBER.test(cell));
  const isPacked = cells.length === 1 && /^[01]{4}|[01]{4}$/.test(cells[0]) && cells[0].replace(/[01]/g, "").length < 3;
  const lacksValue = numbers.length > 0 && cells.every((cell) => NUMBER.test(cell) || MISSING.test(cell));
  return isPacked || lacksValue || (numbers.length > 0.7 * cells.length && !(numbers.length > 2 && countsUp(numbers)));
}

/** The cells of a row as whole numbers. */
export function integersOf({ line, cells }: NumberRow): number[] {
  return cells.map((cell) => {
    const value = Number(cell);
    if (!Number.isSafeInteger(value)) throw errorAt(line, `${quote(cell)} is not a whole number.`);
    return value;
  });
}
