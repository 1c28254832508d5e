// Thousands separators and decimal commas. A cell such as 1,077 has three meanings, so the whole table decides.
import { cellsOf, isValue, type Line } from "./cells.js";
import type { Reading } from "./reading.js";
import { errorAt, quote } from "./text.js";

const GROUPED = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const DECIMAL_COMMA = /^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i;
const QUOTED = /"([^"]*)"/g;
/** A cell whose thousands are parted by an apostrophe or by a space of some kind. */
const SPACED = /(^|[;\t,"])[1-9]\d{0,2}['’ \u00a0\u202f\u2009]\d{3}([;\t,"]|$)/;

const holdsValues = ({ text }: Line): boolean => /\d/.test(text) && cellsOf(text.replaceAll("’", "'")).every(isValue);
const withPoint = (cell: string): string => (cell.includes(",") ? cell.replaceAll(".", "").replace(",", ".") : cell);
const bare = (cell: string): string => cell.trim().replace("\u2212", "-");

/** The cells of a line that semicolons or tabs part, or the line itself. */
const fieldsOf = ({ text }: Line): string[] =>
  text
    .split(/[;\t]/)
    .map((field) => bare(field.replaceAll('"', "")))
    .filter((field) => field !== "");

/** New text for the lines of numbers. */
type Rewrite = (text: string) => string;

function quotedCells(data: Line[], { areReal, allowsPairs }: NumberStyle, reading: Reading): Rewrite | undefined {
  const marked = data.flatMap(({ line, text }) =>
    [...text.matchAll(QUOTED)].map((found) => ({ line, cell: bare(found[1]) })).filter(({ cell }) => /,/.test(cell)),
  );
  // A spreadsheet that did not know the separator holds each row in one cell, and quotes that.
  const areRows = data.every(({ text }) => /^\s*"[^"]*,[^"]*"[\s,;]*$/.test(text));
  const areAll = (form: RegExp): boolean => marked.every(({ cell }) => form.test(cell));
  const [areGrouped, areDecimal] = [areAll(GROUPED), areAll(DECIMAL_COMMA)];
  if (marked.length === 0 || !(areGrouped || areDecimal)) return undefined;
  if (areRows && !(areReal && areDecimal && !allowsPairs)) return undefined;
  const [{ line, cell }] = marked;
  if (areGrouped && areDecimal && areReal && !data.some(({ text }) => text.includes("."))) {
    // Between semicolons and tabs, a comma is a decimal comma.
    if (data.some(({ text }) => /[;\t]/.test(text))) return undefined;
    throw errorAt(
      line,
      `${quote(cell)} may have a decimal comma or a thousands separator. Save it with decimal points and no separators.`,
    );
  }
  const plain = areGrouped ? (number: string): string => number.replaceAll(",", "") : withPoint;
  reading.note(`a quoted cell is one number, so ${quote(cell)} in line ${line} is ${plain(cell)}`);
  if (areGrouped || data.some(({ text }) => /,/.test(text) && !/[;\t]/.test(text)))
    reading.correct("a quoted cell is one number");
  return (text) => text.replace(QUOTED, (_, number) => `"${plain(number)}"`);
}

/** The space shows as a thousands separator where something else parts the cells, and no long number lacks one. */
function spacedThousands(data: Line[], reading: Reading): Rewrite | undefined {
  const form = /^-?(\d{1,3}|[1-9]\d{0,2}['’\s]\d{3})$/;
  const first = data.find(({ text }) => SPACED.test(text));
  if (!first) return undefined;
  const cells = data.map(({ text }) =>
    text
      .split(/[;\t,"]/)
      .map(bare)
      .filter(Boolean),
  );
  const isParted = cells.some((row) => row.length > 1) || cells.filter(([cell]) => /^\d+$/.test(cell)).length > 99;
  if (!isParted || !cells.every((row) => row.every((cell) => form.test(cell)))) return undefined;
  // Rows of numbers between spaces may also end with a semicolon, but then no cell is a short number alone.
  if (!cells.some((row) => row.some((cell) => /^\d{1,3}$/.test(cell)))) return undefined;
  reading.warn(`the space or apostrophe inside a cell, as in line ${first.line}, is taken for a thousands separator`);
  reading.correct("thousands separators");
  return (text) => text.replace(/(?<=\d)['’ \u00a0\u202f\u2009](?=\d{3})/g, "");
}

/** Among whole numbers 1.077 is no fraction, if every number from 1000 up is written so. */
function markedThousands(data: Line[], reading: Reading): Rewrite | undefined {
  const hasFraction = ({ text }: Line): boolean => /\d[.,](?!000)\d{3}(?!\d)/.test(text);
  const first = data.find(hasFraction);
  if (!first) return undefined;
  const areCells = data.some(({ text }) => /\d"?[;\t]"?\d/.test(text)) || !data.some(({ text }) => text.includes(","));
  const isWhole = (field: string): boolean => /^-?(\d{1,3}|[1-9]\d{0,2}([.,]\d{3})+)$/.test(field);
  if (!areCells || !data.every((line) => fieldsOf(line).every(isWhole))) return undefined;
  if (!data.some((line) => fieldsOf(line).some((field) => /^\d+$/.test(field)))) return undefined;
  reading.warn(`the point or comma inside a cell, as in line ${first.line}, is taken for a thousands separator`);
  return (text) => text.replace(/[.,]/g, "");
}

/** Decimal commas in a single column, or between spaces. Semicolons and tabs show them line by line, in cells.ts. */
function bareDecimalCommas(data: Line[], allowsPairs: boolean, reading: Reading): Rewrite | undefined {
  const first = data.find(({ text }) => /\d,\d/.test(text));
  if (!first || data.some(({ text }) => /[;\t]/.test(text.trim()))) return undefined;
  const rows = data.map(({ text }) => text.trim().split(/,? +/).map(bare));
  if (!rows.every((row) => row.every((cell) => /^[-+]?\d+(,\d+)?(e[-+]?\d+)?$/i.test(cell)))) return undefined;
  if (data.some(({ text }) => /, /.test(text)) && !rows.flat().some((cell) => /,0\d/.test(cell))) return undefined;
  const arePairs = rows.every((row) => row.length === 1 && row[0].includes(","));
  const numbers = rows.map(([cell]) => Number.parseInt(cell, 10));
  const isNumbered = rows.length > 2 && numbers[0] ** 2 === numbers[0] && numbers.every((x, i) => x === numbers[0] + i);
  if (arePairs && (allowsPairs || isNumbered)) return undefined;
  reading.warn(`its commas, as in line ${first.line}, are taken for decimal commas (semicolons would part cells)`);
  return (text) => text.replace(/(?<=\d),(?=\d)/g, ".");
}

export interface NumberStyle {
  /** Whether the numbers may have fractions. */
  areReal?: boolean;
  /** Whether a row of two numbers is expected, so that 1,5 alone on a line is no fraction. */
  allowsPairs?: boolean;
}

/** The lines with no thousands separators, and with points for the decimal commas that one line could not show. */
export function withoutLocale(
  lines: Line[],
  { areReal = false, allowsPairs = false }: NumberStyle,
  reading: Reading,
): Line[] {
  if (!lines.some(({ text }) => /\d[,.'’\u00a0\u202f\u2009]\d|\d \d{3}/.test(text))) return lines;
  const data = lines.filter(holdsValues);
  const rewrite =
    quotedCells(data, { areReal, allowsPairs }, reading) ??
    (areReal
      ? bareDecimalCommas(data, allowsPairs, reading)
      : (spacedThousands(data, reading) ?? markedThousands(data, reading)));
  if (!rewrite) return lines;
  const isData = new Set(data);
  return lines.map((line) => (isData.has(line) ? { ...line, text: rewrite(line.text) } : line));
}
