// MacKay's alist: "columns rows"; the two largest weights; the column weights; the row weights; the rows of each
// column; the columns of each row. Indices start at 1, and lists may be padded with zeros. The reduced form has only
// the first two lines and the column lists.
import { errorAt, integersOf, type NumberRow, within } from "@polarweave/core/internal";
import { checkSize, type ParityCheckMatrix, transpose } from "../matrix.js";

interface IndexList {
  line: number;
  /** Counted from 0, ascending. */
  indices: number[];
}

/** Hands out the numbers of the full form one by one, since its lines may be wrapped or joined. */
class Reader {
  #row = -1;
  #values: number[] = [];
  #next = 0;

  constructor(private readonly rows: NumberRow[]) {}

  get line(): number {
    return this.rows[Math.max(0, this.#row)].line;
  }

  /** The next number, or undefined at the end. */
  read(): number | undefined {
    if (this.#next === this.#values.length && this.#row + 1 < this.rows.length) {
      this.#values = integersOf(this.rows[++this.#row]);
      this.#next = 0;
    }
    return this.#next < this.#values.length ? this.#values[this.#next++] : undefined;
  }

  demand(what: string): number {
    const value = this.read();
    if (value === undefined) throw errorAt(this.line, `the file is truncated in ${what}.`);
    return value;
  }
}

function toList(entries: number[], bound: number, line: number): IndexList {
  const indices = entries.map((entry) => entry - 1).sort((a, b) => a - b);
  indices.forEach((index, i) => {
    if (index < 0 || index >= bound) throw errorAt(line, `the index ${index + 1} is out of range, 1 to ${bound}.`);
    if (index === indices[i - 1]) throw errorAt(line, `the index ${index + 1} appears twice in one list.`);
  });
  return { line, indices };
}

function readWeights(reader: Reader, count: number, bound: number, kind: string): number[] {
  return Array.from({ length: count }, () => {
    const weight = reader.demand(`the ${kind} weights`);
    if (weight < 0 || weight > bound)
      throw errorAt(reader.line, `a ${kind} weight of ${weight} is out of range, 0 to ${bound}.`);
    return weight;
  });
}

function readLists(reader: Reader, weights: number[], bound: number, kind: string): IndexList[] {
  return weights.map((weight, i) => {
    const entries: number[] = [];
    while (entries.length < weight) {
      const entry = reader.demand(`the list of ${kind} ${i + 1} of ${weights.length}`);
      if (entry !== 0) entries.push(entry);
      else if (entries.length > 0) {
        throw errorAt(
          reader.line,
          `${kind} ${i + 1} has fewer indices than its weight, ${weight}. Indices start at 1.`,
        );
      }
    }
    return toList(entries, bound, reader.line);
  });
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

function readFull(body: NumberRow[], columns: number, checks: number): number[][] {
  const reader = new Reader(body);
  const columnWeights = readWeights(reader, columns, checks, "column");
  const rowWeights = readWeights(reader, checks, columns, "row");
  const [byColumns, byRows] = [sum(columnWeights), sum(rowWeights)];
  within(`line ${reader.line}`, () => checkSize(columns, checks, byColumns));
  if (byColumns !== byRows) {
    throw errorAt(
      reader.line,
      `the halves disagree: the column weights add up to ${byColumns} and the row weights to ${byRows}.`,
    );
  }
  const rows = transpose(
    readLists(reader, columnWeights, checks, "column").map(({ indices }) => indices),
    checks,
  );
  readLists(reader, rowWeights, columns, "row").forEach(({ line, indices }, row) => {
    if (indices.length === rows[row].length && indices.every((column, i) => column === rows[row][i])) return;
    throw errorAt(line, `the halves disagree: the list of row ${row + 1} is not what the column lists give.`);
  });
  for (let rest = reader.read(); rest !== undefined; rest = reader.read()) {
    if (rest !== 0) throw errorAt(reader.line, "there are more numbers after the last row list.");
  }
  return rows;
}

function readReduced(body: NumberRow[], columns: number, checks: number, largest: number[]): number[][] {
  const last = body[body.length - 1];
  if (body.length < columns)
    throw errorAt(last.line, `the file is truncated: it has ${body.length} of ${columns} column lists.`);
  const lists = body.map(
    (row) =>
      toList(
        integersOf(row).filter((entry) => entry !== 0),
        checks,
        row.line,
      ).indices,
  );
  const isPadded = body.length > 2 && body.slice(0, -1).every(({ cells }) => cells.length === largest[0]);
  if (isPadded && last.cells.length < largest[0]) throw errorAt(last.line, "the file is truncated in its last list.");
  const rows = transpose(lists, checks);
  const heavy = rows.findIndex((row) => row.length > largest[1]);
  if (heavy >= 0)
    throw errorAt(
      body[rows[heavy].at(-1) ?? 0].line,
      `row ${heavy + 1} has more than the ${largest[1]} ones that the header allows.`,
    );
  checkSize(columns, checks, sum(lists.map((list) => list.length)));
  return rows;
}

export function readAlist([size, weights, ...body]: NumberRow[]): ParityCheckMatrix {
  if (size.cells.length !== 2) throw errorAt(size.line, "an alist starts with its numbers of columns and rows.");
  const [columns, checks] = integersOf(size);
  within(`line ${size.line}`, () => checkSize(columns, checks, 0));
  if (body.length === 0) throw errorAt((weights ?? size).line, "the file is truncated after the alist header.");
  if (weights.cells.length !== 2)
    throw errorAt(weights.line, "the second line of an alist has the two largest weights.");
  const largest = integersOf(weights);
  const isReduced = body.length <= columns && body[0].cells.length <= largest[0];
  return { columns, rows: isReduced ? readReduced(body, columns, checks, largest) : readFull(body, columns, checks) };
}

/** Writes a matrix in the full, zero-padded alist form. The format cannot record puncturing. */
export function formatAlist({ columns, rows }: ParityCheckMatrix): string {
  const columnLists = transpose(rows, columns);
  const halves = [columnLists, transpose(columnLists, rows.length)];
  const largest = halves.map((lists) => lists.reduce((most, list) => Math.max(most, list.length), 1));
  const padded = halves.flatMap((lists, half) =>
    lists.map((list) => Array.from({ length: largest[half] }, (_, i) => (list[i] ?? -1) + 1)),
  );
  const lines = [
    [columns, rows.length],
    largest,
    ...halves.map((lists) => lists.map((list) => list.length)),
    ...padded,
  ];
  return lines.map((line) => `${line.join(" ")}\n`).join("");
}
