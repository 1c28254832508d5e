// Shortening and puncturing: which columns are sent, and what is left for the decoder.
import { InputError } from "@polarweave/core";
import { parseIndices } from "@polarweave/core/internal";
import { type ParityCheckMatrix, transpose } from "./matrix.js";
import type { TrimSettings } from "./options.js";

/**
 * Whether an iterative decoder can work out every message bit when all that was sent is certain. A check with one
 * unknown column tells that column, and what is left when none does stays unknown on any channel.
 */
export function recovers(
  { columns, rows }: ParityCheckMatrix,
  punctured: readonly number[],
  isMessage: (column: number) => boolean,
): boolean {
  const unknown = new Set(punctured);
  const open = rows.map((row) => row.filter((column) => unknown.has(column)));
  const [checksOf, left] = [transpose(open, columns), open.map(({ length }) => length)];
  const ready = [...open.keys()].filter((check) => left[check] === 1);
  for (const check of ready) {
    const column = open[check].find((candidate) => unknown.has(candidate));
    if (column === undefined) continue;
    unknown.delete(column);
    for (const other of checksOf[column]) if (--left[other] === 1) ready.push(other);
  }
  return ![...unknown].some(isMessage);
}

/** The largest count up to `most` for which `holds` does, given that it does for all smaller ones, or else -1. */
export function largestCount(most: number, holds: (count: number) => boolean): number {
  let [yes, no] = [-1, most + 1];
  while (no - yes > 1) {
    const middle = (yes + no) >> 1;
    [yes, no] = holds(middle) ? [middle, no] : [yes, middle];
  }
  return yes;
}

/** Shortens the last message bits that are left, and punctures the columns that are named. */
export function trim(
  matrix: ParityCheckMatrix,
  messageColumns: readonly number[],
  { shorten, puncture }: TrimSettings,
): ParityCheckMatrix {
  if (shorten === 0 && puncture === undefined) return matrix;
  if (matrix.sent !== undefined)
    throw new InputError("this code already repeats its bits. Lower k or sent in place of shorten or puncture.");
  const zeros = new Set(matrix.shortened);
  const carriers = messageColumns.filter((column) => !zeros.has(column));
  if (shorten >= carriers.length)
    throw new InputError(
      `shorten=${shorten} leaves no message. There are ${carriers.length} message bits, so ${carriers.length - 1} is the most.`,
    );
  for (const column of carriers.splice(carriers.length - shorten)) zeros.add(column);

  const already = new Set(matrix.punctured?.filter((column) => !zeros.has(column)));
  const named = puncture === undefined ? [] : parseIndices("puncture", puncture, matrix.columns);
  const idle = named.find((column) => zeros.has(column) || already.has(column));
  if (idle !== undefined)
    throw new InputError(`puncture: column ${idle} is ${zeros.has(idle) ? "shortened" : "punctured"} already.`);
  const message = new Set(carriers);
  const works = (count: number): boolean =>
    recovers(matrix, [...already, ...named.slice(0, count)], (column) => message.has(column));
  if (named.length > 0 && !works(named.length)) {
    throw new InputError(
      `puncturing these ${named.length} columns leaves message bits that no check can recover, even without noise. ` +
        `Only the first ${Math.max(0, largestCount(named.length, works))} of them would do.`,
    );
  }
  const ascending = (columns: Iterable<number>): number[] => [...columns].sort((a, b) => a - b);
  return { ...matrix, punctured: ascending([...already, ...named]), shortened: ascending(zeros) };
}

/** The checks that tell a decoder anything. One that holds the only edge of a punctured parity bit is always satisfied. */
export function usefulChecks(
  { columns, rows, punctured = [], shortened = [] }: ParityCheckMatrix,
  messageColumns: readonly number[],
): (readonly number[])[] {
  const filled = rows.filter((row) => row.length > 0);
  if (punctured.length + shortened.length === 0) return filled;
  const degrees = new Int32Array(columns);
  for (const row of rows) for (const column of row) degrees[column]++;
  const [zeros, message] = [new Set(shortened), new Set(messageColumns)];
  const free = new Set(punctured.filter((column) => degrees[column] === 1 && !message.has(column)));
  const live = filled.map((row) => row.filter((column) => !zeros.has(column))).filter((row) => row.length > 0);
  const useful = live.filter((row) => !row.some((column) => free.has(column)));
  // The kernel needs a check.
  return [useful, live, filled].find(({ length }) => length > 0) ?? filled;
}
