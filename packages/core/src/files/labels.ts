// The one place that tells titles, column names and row numbers from data. Whatever it passes over goes on record.
import { cellsOf, isValue, type Line, NOT_A_NUMBER, type NumberRow } from "./cells.js";
import { listOf, type Reading } from "./reading.js";
import { errorAt, NUMBER, quote } from "./text.js";

export interface Labelled {
  rows: NumberRow[];
  /** The cells of the last line of words above the numbers, which may be column names. */
  heading: string[];
  /** Whether each row starts with its number and a colon. */
  isListing?: boolean;
}

const isMissing = (cell: string): boolean => NOT_A_NUMBER.test(cell) || /^-?inf$/i.test(cell);
/** `3:`, `row3:` or `r3`. */
const ROW_NAME = /^(?:[a-z_]*(\d+):|[a-z_]+(\d+))$/i;

/** Whether the values are 0, 1, 2 and so on, or 1, 2, 3 and so on. */
export function countsUp(values: readonly (number | string)[]): boolean {
  const first = Number(values[0]);
  return (first === 0 || first === 1) && values.every((value, i) => Number(value) === first + i);
}

const firstCells = (rows: readonly NumberRow[]): string[] => rows.map(({ cells }) => cells[0]);
const dropFirstCells = (rows: readonly NumberRow[]): NumberRow[] =>
  rows.map((row) => ({ ...row, cells: row.cells.slice(1) }));

/** Records lines that are passed over as text. One that holds a number might have been data, so the user is told. */
export function noteTitles(lines: readonly Line[], reading: Reading): void {
  const titles = lines.filter(({ text }) => /[\p{L}\d]/u.test(text));
  if (titles.length === 0) return;
  const [{ line, text }] = titles;
  const step =
    titles.length === 1
      ? `line ${line} is taken for text and not for data: ${quote(text.trim())}`
      : `lines ${listOf([...new Set(titles.map((title) => title.line))])} are taken for text and not for data`;
  if (titles.some((title) => cellsOf(title.text).some((cell) => NUMBER.test(cell)))) reading.warn(step);
  else reading.note(step);
}

/** A first row with a stray character must not pass for a title, or the table would lose a row. */
function isDamagedRow(cells: string[], width: number | undefined): boolean {
  const [numbers, words] = [cells.filter(isValue), cells.filter((cell) => !isValue(cell))];
  if (cells.every((cell) => NOT_A_NUMBER.test(cell))) return true;
  if (cells.length === 1) return /^[01]{4}|[01]{4}$/.test(cells[0]) && cells[0].replace(/[01]/g, "").length < 3;
  if (numbers.length === 0 || (numbers.length > 2 && countsUp(numbers))) return false;
  const hasMarks = cells.length === width && words.every((word) => word.length === 1);
  return hasMarks || words.every(isMissing) || numbers.length > 0.7 * cells.length;
}

/** Rows whose first cell is a name with a running number, from some line to the last. */
function withoutRowNames(lines: NumberRow[]): { lines: NumberRow[]; names: string[] } {
  const joined = lines.map((row) => {
    const [first, second, ...rest] = row.cells;
    const isSpaced = /^\d+$/.test(first) ? second === ":" : /^[a-z]+$/i.test(first) && /^\d+:$/.test(second ?? "");
    return isSpaced ? { ...row, cells: [first + second, ...rest] } : row;
  });
  const start = joined.findLastIndex(({ cells }) => !ROW_NAME.test(cells[0]) || !cells.slice(1).every(isValue)) + 1;
  const names = firstCells(joined.slice(start));
  if (names.length < 2 || lines.slice(0, start).some(({ cells }, i) => i > 0 && cells.every(isValue)))
    return { lines, names: [] };
  const numbers = names.map((name) => Number(name.replace(/\D/g, "")));
  const stray = numbers.findIndex((number, i) => number !== Math.min(numbers[0], 1) + i);
  if (stray >= 0)
    throw errorAt(joined[start + stray].line, `the row ${quote(names[stray])} is out of turn. Is one missing?`);
  return { lines: [...lines.slice(0, start), ...dropFirstCells(joined.slice(start))], names };
}

/** A data frame numbers its rows in a first column, and shows that by a heading with no name for that column. */
function withoutFrameIndex({ rows: table, heading }: Labelled, reading: Reading): Labelled {
  const isNumbered = countsUp(table[0].cells) && table[0].cells.length + 1 === table[1]?.cells.length;
  const [names, rows] = isNumbered ? [table[0].cells, table.slice(1)] : [heading, table];
  const areNames =
    isNumbered ||
    names.some((name) => /^(index|col(umn)?|j)$/i.test(name)) ||
    names.every((name) => /^(x|\D*\d+)$/.test(name));
  const fits = names.length > 0 && rows.every(({ cells }) => cells.length === names.length + 1);
  const isLongEnough = rows.length > 2 || (isNumbered && names.length > 2);
  if (!areNames || !fits || !isLongEnough || !countsUp(firstCells(rows))) return { rows: table, heading };
  if (rows.length <= 2) reading.correct("a short data frame");
  reading.note(
    `${isNumbered ? "its first row and its first column are" : "its first column is"} taken for a data frame's labels`,
  );
  return { rows: dropFirstCells(rows), heading };
}

/** Sets apart the labels that show by their form: lines of words above the numbers, row names and a data frame's index. */
export function separateLabels(all: NumberRow[], reading: Reading): Labelled {
  const { lines, names } = withoutRowNames(all);
  const wordIn = ({ cells }: NumberRow): string | undefined => cells.find((cell) => !isValue(cell));
  const start = lines.findIndex((row) => wordIn(row) === undefined);
  const [titles, rows] = start < 0 ? [lines, []] : [lines.slice(0, start), lines.slice(start)];
  const damaged = titles.find(({ cells }) => isDamagedRow(cells, rows[0]?.cells.length)) ?? rows.find(wordIn);
  if (damaged) throw errorAt(damaged.line, `${quote(String(wordIn(damaged)))} is not a number.`);
  if (rows.length === 0 && titles.some(({ cells }) => cells.some((cell) => /\d/.test(cell)))) {
    const last = titles[titles.length - 1];
    throw errorAt(last.line, `${quote(String(wordIn(last)))} is not a number, and no line holds numbers alone.`);
  }
  noteTitles(
    titles.map(({ line, cells }) => ({ line, text: cells.join(" ") })),
    reading,
  );
  const heading = titles.at(-1)?.cells ?? [];
  if (names.length === 0) return rows.length > 0 ? withoutFrameIndex({ rows, heading }, reading) : { rows, heading };
  reading.note(`the first cell of each row, such as ${quote(names[0])}, is taken for its name`);
  return { rows, heading, isListing: names[0].endsWith(":") };
}

/**
 * A first row or column that merely counts up may be labels or data. Only the reader knows what its data can look
 * like, so `areLabels` decides, given the run and the rows that would be left.
 */
export function withoutNumbering(
  table: NumberRow[],
  areLabels: (edge: "row" | "column", run: string[], rest: NumberRow[]) => boolean,
  reading: Reading,
): NumberRow[] {
  const drop = (edge: "row" | "column", rows: NumberRow[], run: string[], rest: () => NumberRow[]): NumberRow[] => {
    if (!countsUp(run) || !rest()[0]?.cells.length || !areLabels(edge, run, rest())) return rows;
    reading.note(`its first ${edge} counts up, and is taken for labels`);
    return rest();
  };
  const rows = drop("row", table, table[0].cells, () => table.slice(1));
  return drop("column", rows, firstCells(rows), () => dropFirstCells(rows));
}
