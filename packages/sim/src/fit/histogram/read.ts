// Reads the counters of a switch: a column or a row of counts, a table of bins and counts, or lines like "BIN3: 1,234".
import { InputError } from "@polarweave/core";
import { decodeText, errorAt, NUMBER, quote } from "@polarweave/core/internal";
import type { WordCounts } from "./fit-histogram.js";

type Warn = (message: string) => void;

interface Row {
  line: number;
  cells: string[];
}

/** A count as it is written, with the name or number of its bin if it has one. */
interface Entry {
  line: number;
  name?: string;
  count: string;
}

const MAX_BYTES = 2 ** 20;
const LONGEST_LINE = 5000;
const GROUPED = /^[1-9]\d{0,2}([,.'’_ \u00a0\u202f\u2009])\d{3}(\1\d{3})*$/;
/** `BIN3`, `Bin 3`, `fec_codeword_error_bin_3`, `3 errors`, `SAI_PORT_STAT_IF_IN_FEC_CODEWORD_ERRORS_S3` or `[3]`. */
const BIN = /^(?:.*(?:bin|err|sym|hist|cw|word)\D*|[[(bs]?)(\d+)(?:[\])]|\.0|\s*(?:wrong|sym|err|bit)\D*)?$/i;
const UNCORRECTABLE = /uncorr|^(more|>=?\s*\d+|\d+\+)$/i;
const MISSING = /^(#.*|nan|n\/?a|null|none|inf(inity)?)$/i;
/** A heading, or a figure that is no count. */
const isText = (cell: string): boolean => !/^[-+]?[\d.,]/.test(cell) || /[a-df-z]{2}/i.test(cell);

const COMMENT = /(^|\s)(#(?![A-Z/0]+[!?]|N\/A)|\/\/|%\s).*/;
const QUOTED = /"([^"]*)"|(?<![\d’])'([^']*)'/g;
/** The brackets of a list, with any name that it is given. Those of `[3]: 12` belong to the bin. */
const BRACKETS = /^\s*(\w+\s*=\s*)?[[{(]+(?!\d+[\])]\s*[:=\s]\s*\d)|[\]})\s,;]+$/g;
/** The space in `Bin 3: 12`, `3 errors` or `wrong symbols`. */
const SPACE_IN_NAME =
  /(?<=\b(bin|errors?|symbols?)) (?=\d+\s*[:=\s,;]\s*[\d\ue000])|(?<=(^|[,;\t])\s*\d+) (?=wrong|sym|err)|(?<=[a-z]) (?=[a-z(])/gi;

/** Spaces part cells only where no stronger mark does. A comma before three digits does so only where nothing else does. */
function separatorOf(line: string): RegExp {
  if (/[;\t|]/.test(line)) return /[;\t|:=]| {2,}/;
  return /[:=]|\S +\S/.test(line) ? /[:= ]|,(?!\d{3}(?!\d))/ : /,/;
}

function rowOf(text: string, line: number): Row {
  if (text.length > LONGEST_LINE) throw errorAt(line, `it has more than the limit of ${LONGEST_LINE} characters.`);
  const quoted: string[] = [];
  const bare = text
    .replace(/[０-９：，]/g, (wide) => wide.normalize("NFKC"))
    .replace(COMMENT, "")
    .replace(QUOTED, (_, double, single) => `\ue000${quoted.push(double ?? single) - 1}\ue000`)
    .replace(BRACKETS, "");
  if (/\d\s*([,;])\s*\1[\s,;]*\d/.test(bare)) throw errorAt(line, "a cell is empty. Write a count of 0 out.");
  const marked = /[\d,;\t|]| {2}/.test(bare) ? bare.replace(SPACE_IN_NAME, "\ue001") : bare;
  const cells = marked.split(separatorOf(marked)).map((cell) =>
    cell
      .replaceAll("\ue001", " ")
      .replace(/\ue000(\d+)\ue000/g, (_, i) => quoted[i])
      .trim(),
  );
  return { line, cells: cells.filter((cell) => cell !== "") };
}

function countOf({ line, count }: Entry): number {
  const plain = GROUPED.test(count) ? count.replace(/\D/g, "") : count.replace(/(?<=^\d+),(?=0+$|\d+e)/i, ".");
  const value = NUMBER.test(plain) || /^0x[\da-f]+$/i.test(plain) ? Number(plain) : Number.NaN;
  if (!Number.isInteger(value) || value < 0) throw errorAt(line, `${quote(count)} is not a count of words.`);
  return value;
}

/** The bin that a name stands for: Infinity for the uncorrectable words, and NaN for none. */
function binOf(name: string): number {
  if (UNCORRECTABLE.test(name)) return Infinity;
  const bin = Number(NUMBER.test(name) ? name : BIN.exec(name)?.[1]);
  return Number.isInteger(bin) && bin >= 0 ? bin : Number.NaN;
}

const countsUp = (names: string[]): boolean =>
  names.map(binOf).every((bin, i, bins) => bin === Infinity || bin === bins[0] + i);

/** Joins the cells of counts that were parted at their thousands, in a column that is no table of bins and counts. */
function withThousands(rows: Row[]): Row[] {
  const joined = (named: number): Row[] =>
    rows.map(({ line, cells }) => ({ line, cells: [...cells.slice(0, named), cells.slice(named).join(",")] }));
  const isWhole = ({ cells }: Row): boolean =>
    !cells[cells.length - 1].includes(",") || GROUPED.test(cells[cells.length - 1]);
  const isNumbered = (column: number): boolean => countsUp(rows.map(({ cells }) => cells[column] ?? ""));
  if (isNumbered(1)) return rows;
  const areNamed = rows.every(({ cells }) => cells.length > 1) && isNumbered(0);
  const isRagged = rows.some(({ cells }) => cells.length !== rows[0].cells.length);
  const result = joined(areNamed ? 1 : 0);
  return (isRagged || !areNamed) && result.every(isWhole) ? result : rows;
}

/** A row of counts, which may start with its name. */
function entriesAcross({ line, cells }: Row, names: string[]): Entry[] {
  if (names.length > 0 && names.length !== cells.length)
    throw errorAt(line, `${names.length} bins are named, but ${cells.length} are counted.`);
  const isNamed = /^\p{L}/u.test(cells[0]) && !MISSING.test(cells[0]);
  return cells.map((count, i) => ({ line, count, name: names[i] })).slice(Number(isNamed));
}

function entriesDown(rows: Row[], heading: string[]): Entry[] {
  const [{ line: first, cells }] = rows;
  const [width, columns] = [cells.length, [...cells.keys()]];
  const odd = rows.find((row) => row.cells.length !== width);
  if (odd) throw errorAt(odd.line, `it has ${odd.cells.length} cells, where line ${first} has ${width}.`);
  // A data frame adds its own row numbers, so two columns may count up.
  const numbering = columns.filter((column) => countsUp(rows.map((row) => row.cells[column])));
  const named = numbering.at(-1) ?? (width > 1 ? 0 : undefined);
  const others = columns.filter((column) => column !== named && !numbering.includes(column));
  if (others.length === 0) throw errorAt(first, "the bins are numbered, but have no counts.");
  const headed = others.filter((column) => /count|words|total/i.test(heading.at(column - width) ?? ""));
  const [counted, rival] = others.length === 1 ? others : headed;
  if (counted === undefined || rival !== undefined)
    throw errorAt(first, `it has ${width} cells. Keep only the bin and its count, or head one column "count".`);
  return rows.map((row) => ({ line: row.line, count: row.cells[counted], name: row.cells[named ?? width] }));
}

function entriesOf(rows: Row[], heading: string[]): Entry[] {
  const [{ cells }] = rows;
  if (rows.length === 1)
    return entriesAcross(rows[0], heading.filter((name) => BIN.test(name)).length > 1 ? heading : []);
  if (rows.length === 2 && cells.length > 3 && countsUp(cells.slice(1))) return entriesAcross(rows[1], cells);
  return entriesDown(withThousands(rows), heading);
}

function isData({ cells: [first, ...rest] }: Row): boolean {
  const isCount = (cell: string): boolean => !isText(cell) || MISSING.test(cell);
  if (rest.length === 0) return isCount(first);
  const isNamed = BIN.test(first) || UNCORRECTABLE.test(first);
  return isNamed || isCount(first) ? isCount(rest[0]) : rest.length > 2 && rest.every(isCount);
}

/** The rows of counts, and the last line of text above them. Other text that might have been data is passed over with a notice. */
function rowsOf(text: string, warn?: Warn): { rows: Row[]; heading: string[] } {
  const lines = text.split("\n");
  const filled = lines.map((line, i) => rowOf(line, i + 1)).filter(({ cells }) => /[\p{L}\d]/u.test(cells.join()));
  const rows = filled.filter(isData);
  if (rows.length === 0) throw new InputError("the file holds no counts.");
  const [first, last, isColumn] = [
    rows[0].line,
    rows[rows.length - 1].line,
    rows.every(({ cells }) => cells.length === 1),
  ];
  for (const { line, cells } of filled.filter((row) => !isData(row))) {
    const said = quote(cells.join(" "));
    if (isColumn && line > first && line < last) throw errorAt(line, `${said} is not a count of words.`);
    if (line > first || !cells.every(isText)) warn?.(`line ${line} is taken for text and not for data: ${said}.`);
  }
  if (rows.length === 1 && /^\s*("")?[,;]\s*"?\d/.test(lines[first - 1]))
    throw errorAt(first, "its first cell is empty. Write a count of 0 out, or take the cell away.");
  // In a bare column an empty line may be an empty cell, which would move every later count to the wrong bin.
  const empty = lines.findIndex((line, i) => i >= first && i < last && /^[\s,;"]*$/.test(line));
  if (isColumn && empty >= 0 && rows.some(({ line }, i) => line !== first + 2 * i))
    throw errorAt(empty + 1, "it is empty. Write a count of 0 out, or take the line away.");
  return { rows, heading: filled[filled.indexOf(rows[0]) - 1]?.cells ?? [] };
}

/**
 * Reads a histogram as people save one: a column or a row of counts from bin 0, bins beside their counts, or lines
 * like `BIN3: 1,234`. A line named "uncorrectable" gives that count. Bad content throws an InputError that names the line.
 */
export function parseHistogram(content: string | Uint8Array, warn?: (message: string) => void): WordCounts {
  const { rows, heading } = rowsOf(decodeText(content, MAX_BYTES, warn), warn);
  const [bins, entries] = [new Map<number, number>(), entriesOf(rows, heading)];
  for (const [i, entry] of entries.entries()) {
    const { line, name = String(i) } = entry;
    const bin = binOf(name);
    if (Number.isNaN(bin)) throw errorAt(line, `${quote(name)} is not the number of a bin.`);
    if (bins.has(bin)) throw errorAt(line, `${quote(name)} comes twice. Keep one histogram in a file.`);
    bins.set(bin, countOf(entry));
  }
  const uncorrectable = bins.get(Infinity);
  bins.delete(Infinity);
  const counts = Array.from({ length: bins.size }, (_, bin) => {
    const count = bins.get(bin);
    if (count !== undefined) return count;
    const help = bin === 0 ? " It counts the words with no error: all the words, less those of the other bins." : "";
    throw new InputError(`bin ${bin} is missing.${help}`);
  });
  return { counts, ...(uncorrectable !== undefined && { uncorrectable }) };
}
