// Which numbers of an address table are addresses, and which are counts or padding.
import { errorAt, integersOf, listOf, type NumberRow, type Reading } from "@polarweave/core/internal";

export interface AddressLine {
  line: number;
  addresses: number[];
}

/** No line of a standard's table has nearly so many addresses. */
export const LONGEST_LINE = 60;
/** The least q of the standard. Fewer remainders come out even by chance too often to settle anything. */
const LEAST_Q = 5;

export const asWritten = (rows: readonly NumberRow[]): AddressLine[] =>
  rows.map((row) => ({ line: row.line, addresses: integersOf(row) }));

const isCount = (value: number): boolean => Number.isInteger(value) && value >= 2 && value <= LONGEST_LINE;

/** GNU Radio's rows: a count, that many addresses, and zeros up to the width of the array. */
function startsWithCount({ cells }: NumberRow): boolean {
  const count = Number(cells[0]);
  const hasTwoZeros = Number(cells[count]) === 0 && Number(cells[count - 1]) === 0;
  return (
    isCount(count) && count < cells.length && !hasTwoZeros && cells.slice(count + 1).every((cell) => Number(cell) === 0)
  );
}

/** AFF3CT's list: a count and that many addresses, again and again, wherever the lines break. */
function fromCountedList(rows: readonly NumberRow[]): AddressLine[] | undefined {
  const lines: AddressLine[] = [];
  let due = 0;
  for (const { line, cells } of rows) {
    for (const value of cells.map(Number)) {
      if (!Number.isSafeInteger(value)) return undefined;
      if (due > 0) {
        const { addresses } = lines[lines.length - 1];
        if (value === 0 && addresses.includes(0)) return undefined;
        addresses.push(value);
        due--;
      } else if (isCount(value)) {
        lines.push({ line, addresses: [] });
        due = value;
      } else if (value !== 0 || lines.length === 0) return undefined;
    }
  }
  return due === 0 && lines.length > 2 ? lines : undefined;
}

/** The addresses of a table in which each line starts with its count, or undefined for any other table. */
export function countedLines(rows: readonly NumberRow[]): AddressLine[] | undefined {
  if (rows.length < 2 || !rows.every(startsWithCount)) return fromCountedList(rows);
  return asWritten(rows).map(({ line, addresses }) => ({ line, addresses: addresses.slice(1, addresses[0] + 1) }));
}

/** A counted table with a damaged row must not pass for a plain one. */
export function checkUncounted(rows: readonly NumberRow[]): void {
  const others = rows.filter((row) => !startsWithCount(row));
  if (others.length === 0 || rows.length - others.length < Math.max(4, 0.75 * rows.length)) return;
  const [{ line, cells }] = others;
  throw errorAt(
    line,
    `the other rows start with their count of addresses, but this one does not have ${cells[0]}. ` +
      "Is it damaged? format=addresses takes every number for an address.",
  );
}

/** How many addresses have each remainder modulo q. That is the weight of a check, less its two parity bits. */
export function remainderCounts(lines: readonly number[][], q: number): number[] {
  const counts = new Array<number>(q).fill(0);
  for (const address of lines.flat()) counts[address % q]++;
  return counts;
}

/** How many more addresses 0 would make every remainder come equally often, if that can be told. */
function zerosLacking(lines: readonly number[][], q: number): number | undefined {
  if (!Number.isInteger(q) || q < LEAST_Q || q > lines.flat().length) return undefined;
  const [ofZero, ...others] = remainderCounts(lines, q);
  return others.every((count) => count === others[0]) ? others[0] - ofZero : undefined;
}

/** A matrix of MATLAB's fills short lines with zeros. But 0 is also an address, which the remainders can show. */
export function withoutPadding(lines: AddressLine[], q: number, reading: Reading): AddressLine[] {
  const width = lines[0].addresses.length;
  const ending = lines.filter(({ addresses }) => addresses.at(-1) === 0);
  if (ending.length === 0 || lines.some(({ addresses }) => addresses.length !== width)) return lines;
  const cut = lines.map(({ line, addresses }) => ({
    line,
    addresses: addresses.slice(0, Math.max(1, addresses.findLastIndex((address) => address !== 0) + 1)),
  }));
  const lacking = zerosLacking(
    cut.map(({ addresses }) => addresses),
    q,
  );
  if (ending.length === 1 && ending[0].addresses.indexOf(0) === width - 1) {
    const isPadding = lacking === 0;
    if (isPadding) reading.correct("one zero of padding");
    reading.warn(
      `the 0 that ends line ${ending[0].line} is taken for ${isPadding ? "padding" : "an address, and not for padding"}`,
    );
    return isPadding ? cut : lines;
  }
  const having = (length: number): number => cut.filter(({ addresses }) => addresses.length === length).length;
  const isOneShort = ({ addresses }: AddressLine): boolean =>
    addresses.length < width &&
    !addresses.includes(0) &&
    having(addresses.length) <= (lacking ?? 0) &&
    having(addresses.length + 1) > 0;
  const short = lacking ? cut.filter(isOneShort) : [];
  if (short.length !== lacking || lacking === 0) {
    reading.warn("zeros at the ends of its lines are taken for padding");
    return cut;
  }
  reading.correct("a last address of 0");
  reading.warn(
    `zeros at the ends of its lines are taken for padding, except for one address 0 in line ${listOf(short.map(({ line }) => line))}`,
  );
  return cut.map((row) => (short.includes(row) ? { ...row, addresses: [...row.addresses, 0] } : row));
}
