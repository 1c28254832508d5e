// A plain permutation of the bits or the symbols of whole words, counted from 0 or from 1.
import { type Geometry, InputError, type Layout } from "@polarweave/core";
import {
  type Entry,
  entriesIn,
  errorAt,
  type NumberRow,
  type Reading,
  type Table,
  withoutNumbering,
} from "@polarweave/core/internal";
import { denseLayout, unitOf } from "../slots.js";
import { isInverse, pairsOf } from "./direction.js";

const areDistinct = (entries: Entry[]): boolean => new Set(entries.map(({ value }) => value)).size === entries.length;

/** AFF3CT's .itl: the count of tables, their size, and the tables. Each permutes the next frame. */
function fromItl(rows: NumberRow[], all: Entry[], reading: Reading): Entry[] | undefined {
  if (rows.length < 3 || rows[0].cells.length > 1 || rows[1].cells.length > 1) return undefined;
  const [{ value: count }, { value: size, line }] = all;
  const entries = all.slice(2);
  if (count < 1 || size < 2 || areDistinct(all)) return undefined;
  if (entries.length !== count * size) {
    if (rows[2].cells.length === 1) return undefined;
    throw errorAt(
      line,
      `it announces ${count} × ${size} entries, as an .itl file does, and has ${entries.length}. Is the file truncated?`,
    );
  }
  reading.note(
    `it is an .itl file with ${count === 1 ? "one table" : `${count} tables, used in turn,`} of ${size} entries`,
  );
  return Array.from({ length: count }, (_, table) => {
    const own = entries.slice(table * size, (table + 1) * size);
    return Array.from(orderOf(own), (value, i) => ({ value: table * size + value, line: own[i].line }));
  }).flat();
}

/** The second column, in the order of the first. */
function fromPairs(pairs: NumberRow[]): Entry[] {
  const entries = pairs.map(entriesIn);
  return Array.from(inverted(orderOf(entries.map(([first]) => first))), (row) => entries[row][1]);
}

/** The indices in the order of the file. Labels can be told from them, since labels would repeat some. */
function indicesOf(table: Table, fits: (count: number) => boolean, reading: Reading): Entry[] {
  const { rows } = table;
  const pairs = pairsOf(table);
  if (pairs) return fromPairs(pairs);
  const all = rows.flatMap(entriesIn);
  if (areDistinct(all) && fits(all.length)) return all;
  if (rows[0].cells.length === 1 && all[0].value === all.length - 1 && fits(all.length - 1)) {
    reading.note("its first number is taken for its length");
    return all.slice(1);
  }
  const tables = fromItl(rows, all, reading);
  if (tables) return tables;
  const isColumn = rows.length > 2 && rows.slice(1).every(({ cells }) => cells.length === 2);
  const areLabels = (edge: string, run: string[], rest: typeof rows): boolean => {
    if (edge === "column") return isColumn && run.length > 2;
    if (isColumn) return fits(rest.length) && !fits(rows.length);
    const left = rest.flatMap(entriesIn);
    return run.length === rest[0].cells.length && fits(left.length) && areDistinct(left);
  };
  return withoutNumbering(rows, areLabels, reading).flatMap(entriesIn);
}

/** From 0, and checked. */
function orderOf(entries: Entry[], reading?: Reading): Int32Array {
  const base = entries.some(({ value }) => value === 0) ? 0 : 1;
  const lines = new Int32Array(entries.length);
  reading?.note(`it is a permutation of ${entries.length} entries, counted from ${base}`);
  for (const { value, line } of entries) {
    if (lines[value - base])
      throw errorAt(
        line,
        `it repeats the index ${value}, from line ${lines[value - base]}. A permutation has each one once.`,
      );
    lines[value - base] = line;
  }
  const stray = entries.find(({ value }) => lines[value - base] === undefined);
  if (!stray) return Int32Array.from(entries, ({ value }) => value - base);
  const range = `${base} to ${entries.length - 1 + base}`;
  const skipped = reading?.notices.map((notice) => ` Note that ${notice}.`).join("") ?? "";
  throw errorAt(
    stray.line,
    `the index ${stray.value} is outside ${range}, and ${lines.indexOf(0) + base} is missing. Is the file truncated?${skipped}`,
  );
}

function inverted(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  for (const [i, source] of order.entries()) inverse[source] = i;
  return inverse;
}

/** What the user says of a permutation. */
export interface Choices {
  inverse?: boolean;
  unit?: number;
}

export function refuseChoices({ inverse, unit }: Choices): void {
  if (!inverse && !unit) return;
  throw new InputError("it is a layout, which says where each bit goes. inverse and unit are for a plain permutation.");
}

const candidateUnits = (geometry: Geometry, { unit }: Choices): number[] => [
  ...new Set(unit ? [unitOf(geometry, unit)] : [1, unitOf(geometry)]),
];

/** The units in which so many entries are whole words. */
const unitsFor = (count: number, geometry: Geometry, choices: Choices): number[] =>
  candidateUnits(geometry, choices).filter((unit) => (count * unit) % geometry.outer.n === 0);

export function readPermutation(table: Table, geometry: Geometry, choices: Choices, reading: Reading): Layout {
  const entries = indicesOf(table, (count) => unitsFor(count, geometry, choices).length > 0, reading);
  return permutationLayout(entries, geometry, choices, reading, () => isInverse(table, choices.inverse, reading));
}

export function permutationLayout(
  entries: Entry[],
  geometry: Geometry,
  choices: Choices,
  reading: Reading,
  isInverted = (): boolean => choices.inverse === true,
): Layout {
  const { n } = geometry.outer;
  const order = orderOf(entries, reading);
  const [unit, rival] = unitsFor(order.length, geometry, choices);
  if (!unit) {
    const sizes = candidateUnits(geometry, choices).map((bits) =>
      bits === 1 ? `${n} bits` : `${n / bits} units of ${bits} bits`,
    );
    throw new InputError(`its ${order.length} entries are not whole words of ${sizes.join(" or ")}.`);
  }
  if (rival)
    reading.warn(`its entries are taken for bits (unit=${rival} takes them for symbols, and unit=1 confirms bits)`);
  else if (unit > 1) reading.note(`each entry moves ${unit} bits`);
  if (order.length > 2 && order.every((source, i) => source === i))
    reading.warn("it only counts up, so it moves nothing. A column may be missing");
  const sources = isInverted() ? inverted(order) : order;
  return denseLayout((order.length * unit) / n, geometry, (i) => sources[i], unit);
}
