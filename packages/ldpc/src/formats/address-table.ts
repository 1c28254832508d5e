// The parity bit accumulator addresses of DVB-S2 (ETSI EN 302 307-1, annexes B and C), which DVB-T2 and DVB-C2 share.
import { InputError } from "@polarweave/core";
import { countsUp, errorAt, integersOf, type NumberRow, type Reading } from "@polarweave/core/internal";
import { checkSize, type ParityCheckMatrix } from "../matrix.js";

/** The message bits that one line stands for. */
const GROUP = 360;
/** Addresses are spread over all the checks. An n under which they would huddle together this rarely is wrong. */
const IMPLAUSIBLE = 1e-6;

const largestOf = (lines: readonly number[][]): number =>
  lines.flat().reduce((most, address) => Math.max(most, address), 0);

/** The least n that has a check for every address. */
const fittingLength = (lines: readonly number[][]): number =>
  GROUP * (lines.length + Math.floor(largestOf(lines) / GROUP) + 1);

export const looksLikeAddresses = (rows: readonly NumberRow[]): boolean =>
  rows.length > 1 &&
  rows.filter(({ cells }) => cells.length <= 60 && cells.some((cell) => Number(cell) > 1)).length === rows.length &&
  rows.some(({ cells }) => cells.some((cell) => Number(cell) >= GROUP));

/** A matrix of MATLAB's fills short lines with zeros. */
function withoutPadding(lines: number[][], reading: Reading): number[][] {
  const isPadded =
    lines.every(({ length }) => length === lines[0].length) && lines.filter((line) => line.at(-1) === 0).length > 1;
  if (!isPadded) return lines;
  reading.warn("zeros at the ends of its lines are taken for padding");
  return lines.map((line) => line.slice(0, Math.max(1, line.findLastIndex((address) => address !== 0) + 1)));
}

/** The shortest table of the standard has this many lines, and none counts up all the way down. */
const SHORTEST_TABLE = 9;

function withoutLabels(table: NumberRow[], reading: Reading): NumberRow[] {
  const [{ line, cells: heading }, ...body] = table;
  const widest = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const hasHeading = heading.length > 2 && heading.length >= widest - 1 && countsUp(heading);
  if (hasHeading) reading.warn(`line ${line} counts up, and is taken for the numbers of the columns`);
  const rows = hasHeading ? body : table;
  if (rows.length < 3 || !countsUp(rows.map(({ cells }) => cells[0]))) return rows;
  if (hasHeading && widest > heading.length) {
    reading.note("its first column is taken for a data frame's labels");
    return rows.map((row) => ({ ...row, cells: row.cells.slice(1) }));
  }
  if (rows.length >= SHORTEST_TABLE)
    throw errorAt(
      line,
      "the first column counts up, so it may be line numbers. Remove it, or give format=addresses to keep it.",
    );
  reading.warn("its first column counts up, and is taken for addresses and not for line numbers");
  return rows;
}

function checkLength(lines: readonly number[][], n: number | undefined, isVouchedFor: boolean): asserts n is number {
  const [k, fitting] = [GROUP * lines.length, fittingLength(lines)];
  const advice = `Its ${lines.length} lines give k = ${k}, and its addresses suit n=${fitting}.`;
  if (n === undefined) throw new InputError(`an address table, as in DVB-S2, needs the code's length as n. ${advice}`);
  if (n % GROUP !== 0) throw new InputError(`n=${n} is no multiple of ${GROUP}. ${advice}`);
  if (n < fitting)
    throw new InputError(`n=${n} is too short: it has no check for the address ${largestOf(lines)}. ${advice}`);
  if (!isVouchedFor && ((fitting - k) / (n - k)) ** lines.flat().length < IMPLAUSIBLE) {
    throw new InputError(
      `n=${n} is too long, or lines are missing: it has ${n - k} checks, and no address is past ${largestOf(lines)}. ${advice} ` +
        "format=addresses takes it as it stands.",
    );
  }
}

/** Bit j of a line's group joins the checks (address + j q) mod (n - k), and parity bit i joins the checks i and i + 1. */
export function readAddressTable(
  table: NumberRow[],
  n: number | undefined,
  isVouchedFor: boolean,
  reading: Reading,
): ParityCheckMatrix {
  checkSize(GROUP * table.length, 1, 0);
  const body = isVouchedFor ? table : withoutLabels(table, reading);
  const lines = withoutPadding(body.map(integersOf), reading);
  for (const [i, line] of lines.entries()) {
    const bad = line.find((address, j) => address < 0 || line.indexOf(address) < j);
    if (bad !== undefined)
      throw errorAt(body[i].line, `the address ${bad} ${bad < 0 ? "is negative" : "appears twice"}.`);
  }
  checkLength(lines, n, isVouchedFor);
  if (n > fittingLength(lines) && !isVouchedFor)
    reading.warn(
      `its addresses suit n=${fittingLength(lines)} better, so a line may be missing: it has ${lines.length}`,
    );
  const k = GROUP * lines.length;
  const [checks, q] = [n - k, (n - k) / GROUP];
  checkSize(n, checks, GROUP * lines.flat().length + 2 * checks - 1);
  const rows = Array.from({ length: checks }, (): number[] => []);
  for (let bit = 0; bit < k; bit++) {
    for (const address of lines[Math.floor(bit / GROUP)]) rows[(address + (bit % GROUP) * q) % checks].push(bit);
  }
  for (const [check, row] of rows.entries()) row.push(...(check > 0 ? [k + check - 1] : []), k + check);
  return { columns: n, rows };
}
