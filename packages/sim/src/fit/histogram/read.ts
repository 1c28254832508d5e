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
const GROUPED = /^[1-9]\d{0,2}([,.'’_ \u00a0\u202f\u2009])\d{3}(\1\d{3})*$/;
/** `BIN3`, `Bin 3`, `fec_codeword_error_bin_3`, `3 errors`, `SAI_PORT_STAT_IF_IN_FEC_CODEWORD_ERRORS_S3` or `[3]`. */
const BIN = /^(?:.*(?:bin|err|sym|hist|cw|word)\D*|[[(bs]?)(\d+)(?:[\])]|\.0|\s*(?:wrong|sym|err|bit)\D*)?$/i;
const UNCORRECTABLE = /uncorr|^(more|>=?\s*\d+|\d+\+)$/i;
/** A heading, or a figure that is no count. */
const isText = (cell: string): boolean => !/^[-+]?[\d.,]/.test(cell) || /[a-df-z]{2}/i.test(cell);

/** Commas part cells only in a line that nothing else parts. */
function cellsOf(text: string): string[] {
  const quoted: string[] = [];
  const line = text
    .replace(/"([^"]*)"|(?<![\d’])'([^']*)'/g, (_, double, single) => `\0${quoted.push(double ?? single) - 1}\0`)
    .replace(/^[\s,;]*(\w+\s*=\s*(?=[[{]))?[[{(]+(?!\d+[\])]\s*[:=\s]\s*\d)|[\]})\s,;]+$/g, "")
    .replace(/\b(bin|errors?|symbols?) (?=\d+\s*[:=\s,;]\s*[\d\0])|(?<=(^|[,;\t])\s*\d+) (?=wrong|sym|err)/gi, "$1_")
    .replace(/(?<=[a-z]) (?=[a-z(])/gi, "_");
  const hasOtherSeparators = /[;\t|:=]|[^,] +\S/.test(line) || /, /.test(line);
  return line
    .split(/[;\t|]/.test(line) ? /[;\t|:=]| {2,}/ : hasOtherSeparators ? /[:= ]|,(?!\d{3}(?!\d))/ : /,/)
    .map((cell) =>
      cell
        .replace(/\0(\d+)\0/g, (_, i) => quoted[i])
        .replace(/(?<!\d)_|_(?!\d)/g, " ")
        .trim(),
    )
    .filter((cell) => cell !== "");
}

function countOf({ line, count }: Entry): number {
  const plain = GROUPED.test(count) ? count.replace(/\D/g, "") : count.replace(/(?<=^\d+),(?=0+$|\d+e)/i, ".");
  const value = NUMBER.test(plain) || /^0x[\da-f]+$/i.test(plain) ? Number(plain) : Number.NaN;
  if (!Number.isInteger(value) || value < 0) throw errorAt(line, `${quote(count)} is not a count of words.`);
  return value;
}

const countsUp = (names: string[]): boolean =>
  names.every(
    (name, i) => UNCORRECTABLE.test(name) || Number(BIN.exec(name)?.[1]) === Number(BIN.exec(names[0])?.[1]) + i,
  );

/** Joins the cells of counts that were parted at their thousands, in a column that is no table of bins and counts. */
function withThousands(rows: Row[]): Row[] {
  const joined = (named: number): Row[] =>
    rows.map(({ line, cells }) => ({ line, cells: [...cells.slice(0, named), cells.slice(named).join(",")] }));
  const isWhole = ({ cells }: Row): boolean =>
    !cells[cells.length - 1].includes(",") || GROUPED.test(cells[cells.length - 1]);
  const areNamed = rows.every(({ cells }) => cells.length > 1) && countsUp(rows.map(({ cells }) => cells[0]));
  const isRagged = rows.some(({ cells }) => cells.length !== rows[0].cells.length);
  const result = joined(areNamed ? 1 : 0);
  return (isRagged || !areNamed) && result.every(isWhole) ? result : rows;
}

function entriesOf(rows: Row[], heading: string[]): Entry[] {
  const across = ({ line, cells }: Row, names: string[]): Entry[] => {
    const skipped = Number(isText(cells[0]));
    if (names.length > 0 && names.length !== cells.length)
      throw errorAt(line, `${names.length} bins are named, but ${cells.length} counted.`);
    return cells.map((count, i) => ({ line, count, name: names[i] })).slice(skipped);
  };
  if (rows.length === 1) return across(rows[0], heading.filter((name) => BIN.test(name)).length > 1 ? heading : []);
  if (rows.length === 2 && rows[0].cells.length > 3 && countsUp(rows[0].cells.slice(1)))
    return across(rows[1], rows[0].cells);
  const table = withThousands(rows);
  const { length: width } = table[0].cells;
  const odd = table.find(({ cells }) => cells.length !== width);
  if (odd) throw errorAt(odd.line, `it has ${odd.cells.length} cells, where line ${table[0].line} has ${width}.`);
  // A data frame writes its own row numbers first, with no heading.
  const named = width === 3 && heading.length < 3 && countsUp(table.map(({ cells }) => cells[1])) ? 1 : 0;
  const columns =
    heading.length === width ? [...heading.keys()].filter((i) => i > 0 && /count|words|total/i.test(heading[i])) : [];
  const column = width <= 2 + named ? width - 1 : columns.length === 1 ? columns[0] : undefined;
  if (column === undefined)
    throw errorAt(table[0].line, `it has ${width} cells. Keep only the bin and its count, or head one column "count".`);
  return table.map(({ line, cells }) => ({ line, count: cells[column], name: width > 1 ? cells[named] : undefined }));
}

/** The rows of counts, and the last line of text above them. Other text that holds a number is passed over with a notice. */
function rowsOf(text: string, warn?: Warn): { rows: Row[]; heading: string[] } {
  const lines = text
    .split("\n")
    .map((content, i) => ({
      line: i + 1,
      cells: cellsOf(content.replace(/(^|\s)(#(?![A-Z/0]+[!?]|N\/A)|\/\/|%\s).*/, "")),
    }));
  const filled = lines.filter(({ cells }) => cells.some((cell) => /[\p{L}\d]/u.test(cell)));
  const isData = ({ cells: [first, ...rest] }: Row): boolean =>
    rest.length === 0
      ? !isText(first) || /^(#.*|nan|n\/?a|null|none)$/i.test(first)
      : (BIN.test(first) || UNCORRECTABLE.test(first) || !isText(first) || rest.length > 2) &&
        rest.every((cell) => !isText(cell));
  const rows = filled.filter(isData);
  if (rows.length === 0) throw new InputError("the file holds no counts.");
  for (const { line, cells } of filled.filter((row) => !isData(row))) {
    const said = quote(cells.join(" "));
    if (
      line > rows[0].line &&
      line < rows[rows.length - 1].line &&
      !/:|total|corrected/i.test(said) &&
      cells.length === 1
    )
      throw errorAt(line, `${said} is not a count of words.`);
    if (cells.some((cell) => !isText(cell)) || line > rows[0].line)
      warn?.(`line ${line} is taken for text and not for data: ${said}.`);
  }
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
    const bin = UNCORRECTABLE.test(name) ? Infinity : Number(BIN.exec(name)?.[1]);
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
