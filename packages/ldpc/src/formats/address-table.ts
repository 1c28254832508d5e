// The parity bit accumulator addresses of DVB-S2 (ETSI EN 302 307-1, annexes B and C), which DVB-T2 and DVB-C2 share.
import { InputError } from "@polarweave/core";
import { countsUp, errorAt, type NumberRow, type Reading } from "@polarweave/core/internal";
import { checkSize, type ParityCheckMatrix } from "../matrix.js";
import {
  type AddressLine,
  asWritten,
  checkUncounted,
  countedLines,
  LONGEST_LINE,
  remainderCounts,
  withoutPadding,
} from "./address-lines.js";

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
  rows.some(({ cells }) => cells.some((cell) => Number(cell) >= GROUP)) &&
  ((rows.length > 1 &&
    rows.every(({ cells }) => cells.length <= LONGEST_LINE && cells.some((cell) => Number(cell) > 1))) ||
    countedLines(rows) !== undefined);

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

/** The variance of the remainders' counts over their mean is at most 0.21 in DVB-S2 and S2X, and near 1 by chance. */
const MOST_DISPERSION = 0.4;
/** No table of DVB-S2 or S2X has lines of more lengths. */
const MOST_LENGTHS = 5;

/** Says where a table is unlike those of the standard. A shorter table than theirs is too small to judge. */
function checkShape(lines: readonly number[][], n: number, reading: Reading): void {
  const q = n / GROUP - lines.length;
  const counts = remainderCounts(lines, q);
  const mean = lines.flat().length / q;
  const isEven = counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / q <= MOST_DISPERSION * mean;
  const isJudged = lines.length >= SHORTEST_TABLE;
  if (n > fittingLength(lines) && !(isJudged && isEven))
    reading.warn(
      `its addresses suit n=${fittingLength(lines)} better, so a line may be missing: it has ${lines.length}`,
    );
  else if (isJudged && !isEven) {
    reading.warn(
      `in a DVB-S2 table each remainder modulo q = ${q} comes about equally often, but here from ${Math.min(...counts)} ` +
        `to ${Math.max(...counts)} times. Check n, and that every number is an address (format=addresses confirms it)`,
    );
  }
  const lengths = new Set(lines.map(({ length }) => length)).size;
  if (lengths > MOST_LENGTHS) {
    reading.warn(
      `its lines have ${lengths} different lengths, and those of a DVB-S2 table have at most ${MOST_LENGTHS}. ` +
        "Check that none is wrapped or cut (format=addresses confirms it)",
    );
  }
}

function addressLines(
  table: NumberRow[],
  n: number | undefined,
  isVouchedFor: boolean,
  reading: Reading,
): AddressLine[] {
  const rows = isVouchedFor ? table : withoutLabels(table, reading);
  const counted = countedLines(rows);
  if (counted && !isVouchedFor) {
    reading.warn("each row is taken to start with its count of addresses (format=addresses takes that for an address)");
    reading.correct("counted rows");
    return counted;
  }
  if (counted) reading.warn("each row seems to start with its count, which format=addresses takes for an address");
  else if (!isVouchedFor) checkUncounted(rows);
  const gapped = rows.find(({ holes }) => holes !== undefined);
  if (gapped && !isVouchedFor && rows.some(({ holes }) => holes === undefined))
    reading.warn(`line ${gapped.line} has an empty cell before its last address, so an address may be missing`);
  checkSize(GROUP * rows.length, 1, 0);
  return withoutPadding(asWritten(rows), (n ?? 0) / GROUP - rows.length, reading);
}

/** Bit j of a line's group joins the checks (address + j q) mod (n - k), and parity bit i joins the checks i and i + 1. */
export function readAddressTable(
  table: NumberRow[],
  n: number | undefined,
  isVouchedFor: boolean,
  reading: Reading,
): ParityCheckMatrix {
  const body = addressLines(table, n, isVouchedFor, reading);
  checkSize(GROUP * body.length, 1, 0);
  for (const { line, addresses } of body) {
    const bad = addresses.find((address, j) => address < 0 || addresses.indexOf(address) < j);
    if (bad !== undefined) throw errorAt(line, `the address ${bad} ${bad < 0 ? "is negative" : "appears twice"}.`);
  }
  const lines = body.map(({ addresses }) => addresses);
  checkLength(lines, n, isVouchedFor);
  const k = GROUP * lines.length;
  const [checks, q] = [n - k, (n - k) / GROUP];
  checkSize(n, checks, GROUP * lines.flat().length + 2 * checks - 1);
  if (!isVouchedFor) checkShape(lines, n, reading);
  const rows = Array.from({ length: checks }, (): number[] => []);
  for (let bit = 0; bit < k; bit++) {
    for (const address of lines[Math.floor(bit / GROUP)]) rows[(address + (bit % GROUP) * q) % checks].push(bit);
  }
  for (const [check, row] of rows.entries()) row.push(...(check > 0 ? [k + check - 1] : []), k + check);
  return { columns: n, rows };
}
