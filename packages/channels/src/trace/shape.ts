// Tells from the first lines of a trace where its data start, what parts them, and whether they are bits or positions.
import { InputError } from "@polarweave/core";
import {
  countsUp,
  decodeText,
  errorAt,
  NOT_A_NUMBER,
  noteTitles,
  quote,
  type Reading,
} from "@polarweave/core/internal";
import { areBits, chooseColumn, rankOfName } from "./columns.js";
import { numberIn, Scanner, type Separator } from "./scanner.js";

const [SAMPLE_BYTES, SAMPLE_LINES] = [2 ** 18, 2000];
/** The start of an array, as in `errors = np.array([`. */
const ASSIGNMENT = /^[ \t{]*(?:["']?[a-z_][\w. ]*["']?\s*(?:=|:|<-)\s*)?(?:[a-z_][\w.]*\()?(?=\[|(?<=\())/i;
const THOUSANDS = /^\d{1,3}(([,.'’ \u00a0\u202f\u2009])\d{3}(\2\d{3})*)?$/;

/** How a trace is written. */
export interface Shape {
  separator: Separator;
  /** The first line of data, and how many cells of that line come before the data. */
  firstLine: number;
  skipped: number;
  /** The one column that is read, if not all are. */
  column?: number;
  holdsBits: boolean;
  /** The number of the first bit, if a title or the heading says it. */
  base?: 0 | 1;
}

interface Row {
  line: number;
  /** An empty one is "". */
  cells: string[];
}

function cellsIn(text: string, separator: Separator): string[] {
  const [scanner, cells] = [new Scanner(new TextEncoder().encode(text), separator), [] as string[]];
  while (scanner.next()) cells[scanner.column] = scanner.text;
  return Array.from(cells, (cell) => cell ?? "");
}

const isNumber = (cell: string): boolean => !Number.isNaN(numberIn(cell)) || /^[01][01 ]+$/.test(cell);
const isNumeric = ({ cells }: Row): boolean => cells.every((cell) => cell === "" || isNumber(cell));

/** Which cells of a row are numbers, and which start like one, as a time stamp does. */
const patternOf = ({ cells }: Row): string =>
  cells
    .map((cell) => (isNumber(cell) ? "n" : /^\W?\d/.test(cell) ? "d" : "w"))
    .join("")
    .replace(/w+$/, "");

function rowsOf(lines: string[], separator: Separator): Row[] {
  return lines.map((text, i) => ({ line: i + 1, cells: cellsIn(text, separator) })).filter(({ cells }) => cells.length);
}

/** The rows from the first that holds only numbers, or is like most of those that hold any. */
function dataIn(rows: Row[]): Row[] {
  const [patterns, counts] = [rows.map(patternOf), new Map<string, number>()];
  for (const [i, pattern] of patterns.entries())
    if (pattern.includes("n")) counts.set(pattern, (counts.get(pattern) ?? 0) + 1 + i * 1e-9);
  const [usual] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  const start = rows.findIndex((row, i) => patterns[i] === usual || isNumeric(row));
  if (start < 0) return [];
  // A data frame numbers the columns that have no names.
  const [corner, ...names] = rows[start].cells;
  return rows.slice(corner === "" && rows[start + 1]?.cells[0] === "0" && countsUp(names) ? start + 1 : start);
}

function separatorOf(lines: string[]): Separator {
  const bare = lines.map((line) => line.replace(/"[^"]*"|(#|%|\/\/).*/g, "x")).filter((line) => /\d/.test(line));
  const partsMost = (separator: string): boolean =>
    bare.filter((line) => line.includes(separator)).length > bare.length / 2;
  return (["\t", ";", "|", ","] as const).find(partsMost) ?? "list";
}

/** Whether each line is one number such as 12,345, and not a row of several. */
function hasThousands(lines: string[], data: Row[], heading: string): boolean {
  const texts = data.map(({ line }) => lines[line - 1].trim());
  if (!texts.every((text) => THOUSANDS.test(text)) || !texts.some((text) => /\D/.test(text))) return false;
  const groups = texts.map((text) => text.split(/\D/));
  if (areBits(groups.flat()) || heading.includes(",")) return false;
  const isRagged = groups.some(({ length }) => length !== groups[0].length);
  const hasZeros = texts.some((text) => /\D0/.test(text));
  if (groups.length > 2 && !isRagged && !hasZeros && countsUp(groups.map(([first]) => first))) return false;
  return hasZeros || descentsIn(groups.flat()) > 0;
}

const descentsIn = (cells: string[]): number =>
  cells.map(numberIn).filter((value, i, values) => i > 0 && !(value > values[i - 1])).length;

/** A first row with a stray character must not pass for a title, or the trace would lose it. */
function checkTitles(titles: Row[], data: Row[]): void {
  for (const { line, cells } of titles) {
    const isLikeData = data.length === 0 || cells.length === data[0].cells.length;
    const isDate = /^\d+([-/.])\d+\1\d+/.test(cells[0]) && (data.length === 0 || isNumber(data[0].cells[0]));
    const looksLikeValue = /^[-+]?\d|^\D?[01]{4}/.test(cells[0]) || NOT_A_NUMBER.test(cells[0]);
    const word = cells.findLast((cell) => cell !== "" && !isNumber(cell));
    if (isLikeData && looksLikeValue && !isDate && word && !/^[01]-(based|indexed)/.test(cells[0]))
      throw errorAt(line, `${quote(word)} is neither a position nor 0s and 1s.`);
  }
}

function baseIn(titles: string): Shape["base"] {
  const [, before, after] = /\b(0|1|zero|one)[- _](?:based|indexed)|\bfrom (0|1)\b(?![.,:/-]\d)/i.exec(titles) ?? [];
  return (before ?? after) === undefined ? undefined : /1|one/i.test(before ?? after) ? 1 : 0;
}

/** `bytes` have no byte-order mark. */
export function shapeOf(bytes: Uint8Array, reading: Reading): Shape {
  const all = decodeText(bytes.subarray(0, SAMPLE_BYTES)).split("\n");
  // The last line of the sample may be cut short.
  const lines = all.slice(0, Math.min(SAMPLE_LINES, all.length - Number(bytes.length > SAMPLE_BYTES)));
  if (lines.length < 9 && lines.length < all.length) lines.push(all[lines.length].replace(/(?<=\W)\w{1,20}$/, ""));
  const opening = lines.findIndex((line) => ASSIGNMENT.test(line));
  const isArray = opening >= 0 && /^[^\]]*?[[(]\s*(\d[\d.e+]*\s*([,; \])]|$)|true|false|$)/i.test(lines[opening]);
  const prefix = isArray ? (ASSIGNMENT.exec(lines[opening])?.[0] ?? "") : "";
  if (isArray) lines[opening] = lines[opening].slice(prefix.length);

  let separator = isArray ? "list" : separatorOf(lines);
  let rows = rowsOf(lines, separator);
  if (dataIn(rows).length === 0) [separator, rows] = ["list", rowsOf(lines, "list")];
  const data = dataIn(rows);
  const titles = rows.slice(0, rows.length - data.length);
  checkTitles(titles, data);
  const firstLine = data[0]?.line ?? lines.length + 1;
  const above = lines.slice(0, firstLine - 1);
  noteTitles(
    titles.map(({ line }) => ({ line, text: lines[line - 1] })),
    reading,
  );
  const heading = (above.findLast((line) => /\p{L}/u.test(line)) ?? "").replace(/^\s*(#|%|\/\/)+/, "");
  const skipped = firstLine === opening + 1 ? cellsIn(prefix, "list").length : 0;
  const start = { firstLine, skipped, base: baseIn(above.join("\n")) };
  if (data.length === 0) {
    if (rankOfName(heading) > 0 || isArray) return { ...start, separator: "list", holdsBits: false };
    throw new InputError("the file holds neither positions of errors nor 0s and 1s.");
  }
  if (!isArray && hasThousands(lines, data, heading)) {
    reading.warn("each line is taken for one position, with thousands separators");
    return { ...start, separator: ";", holdsBits: false };
  }

  const names = cellsIn(heading, separator);
  const width = data.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const isNamed = width > 1 && (separator === "list" ? names.length === width : names.length >= width);
  const flat = data.flatMap(({ line }) => cellsIn(lines[line - 1], "list"));
  const filled = data.flatMap(({ cells }) => [...cells.keys()].filter((i) => cells[i] !== ""));
  const isOneColumn = new Set(filled).size === 1;
  const holdsBits = areBits(flat, rankOfName(heading) > 2 && isOneColumn) && (isOneColumn || flat.every(isNumber));
  const isWrapped = data.length === 1 ? isNumeric(data[0]) : descentsIn(flat) < (data.length - 1) / 2;
  const hasColumns = isNamed && (separator !== "list" || !(holdsBits || isWrapped));
  const isBitRows = holdsBits && !hasColumns && data.every(({ cells }) => !/^[01]*[2-9]/.test(cells[0]));
  if (isArray || isOneColumn || isBitRows || (isWrapped && !hasColumns))
    return { ...start, separator: "list", holdsBits };
  const columns = Array.from({ length: width }, (_, i) => data.map(({ cells }) => cells[i] ?? ""));
  return { ...start, separator, ...chooseColumn(columns, isNamed ? names : [], firstLine, reading) };
}
