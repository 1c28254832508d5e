// Which column of a table holds the errors.
import { countsUp, errorAt, listOf, quote, type Reading } from "@polarweave/core/internal";
import { numberIn } from "./scanner.js";

const NOT_POSITIONS = /\b(time\w*|date|epoch|[mnuµp]?s|sec\w*|lane|port|count|total|len|length|gap)\b/;

const wordsOf = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])|[_.-]/g, " ")
    .toLowerCase()
    .trim();

/** How surely a column of this name holds positions, from 0 to 4. */
export function rankOfName(name: string): number {
  const words = wordsOf(name);
  const ofBits = Number(/\bbit/.test(words));
  if (/(\b|bit|err|error)(pos|positions?|locations?)\b/.test(words)) return 3 + ofBits;
  if (NOT_POSITIONS.test(words)) return 0;
  if (/(\b|bit)(offsets?|index|indices|idx)\b/.test(words)) return 1 + 2 * ofBits;
  return /\bbit\b/.test(words) ? 2 : 0;
}

/** Whether cells are 0s and 1s, though some may be damaged. Positions such as 1, 10 and 11 differ in that they rise. */
export function areBits(cells: readonly string[], areCalledPositions = false): boolean {
  const isLong = (cell: string): boolean => cell.length > 16 && cell.replace(/[01 ]/g, "").length < cell.length / 8;
  const isBits = (cell: string): boolean => /^[01][01 ]*$/.test(cell) || [0, 1].includes(numberIn(cell));
  if (cells.some((cell) => isLong(cell) && !/[.e]/i.test(cell))) return true;
  if (cells.filter(isBits).length <= cells.length / 2) return false;
  const rises = cells.every((cell, i) => i === 0 || numberIn(cell) > numberIn(cells[i - 1]));
  const isPadded = cells.some((cell) => /^0\d/.test(cell));
  return !rises || (!areCalledPositions && cells.every(isBits) && (isPadded || cells.length === 1));
}

function mayBePositions(cells: string[]): boolean {
  const values = cells.map(numberIn).filter(Number.isInteger);
  const steps = values.slice(1).map((value, i) => Math.sign(value - values[i]));
  const isOrdered = Math.abs(steps.reduce((sum, step) => sum + step, 0)) >= 0.8 * steps.length;
  return values.length > cells.length / 2 && isOrdered && !(values.length > 1 && countsUp(values));
}

/** `columns` are the first cells of each, and `names` is empty without a heading. */
export function chooseColumn(
  columns: string[][],
  names: string[],
  line: number,
  reading: Reading,
): { column: number; holdsBits: boolean } {
  const all = [...columns.keys()];
  const nameOf = (i: number): string => (names[i] ? quote(names[i]) : `${i + 1}`);
  const choose = (column: number, holdsBits: boolean): { column: number; holdsBits: boolean } => {
    const others = listOf(all.filter((i) => i !== column).map(nameOf));
    reading.warn(`column ${nameOf(column)} is read as ${holdsBits ? "0s and 1s" : "positions"}, and not ${others}`);
    return { column, holdsBits };
  };
  const isFree = (i: number): boolean => !NOT_POSITIONS.test(wordsOf(names[i] ?? ""));
  const isNumbering = (i: number): boolean => columns[i].length > 1 && countsUp(columns[i].map(numberIn));
  const flags = all.filter((i) => isFree(i) && !isNumbering(i) && areBits(columns[i]));
  const ranks = all.map((i) => (isNumbering(i) || flags.includes(i) ? 0 : rankOfName(names[i] ?? "")));
  const best = Math.max(...ranks);
  const found = all.filter((i) => (best > 0 ? ranks[i] === best : isFree(i) && mayBePositions(columns[i])));
  const errors = flags.length > 1 ? flags.filter((i) => /err|flip|wrong/i.test(names[i] ?? "")) : flags;
  if (found.length === 1) return choose(found[0], false);
  if (found.length === 0 && errors.length === 1) return choose(errors[0], true);
  const called = all.filter((i) => rankOfName(names[i] ?? "") > 2);
  if (found.length === 0 && called.length === 1) return choose(called[0], false);
  const doubt = found.length > 1 ? `columns ${listOf(found.map(nameOf))} could each hold` : "no column seems to hold";
  throw errorAt(line, `${doubt} the positions of the errors. Put the heading "position" above just one.`);
}
