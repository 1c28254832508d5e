// The CSV that `inspect --export` writes: a row for each slot, in any order.
import { checkLayout, type Geometry, InputError, type Layout } from "@polarweave/core";
import { errorAt, integersOf, listOf, PADDING, type Reading, type Table } from "@polarweave/core/internal";
import { emptySlots } from "../slots.js";

const COLUMNS = ["block", "position", "word", "bit"];

const namesIn = ({ heading }: Table): string[] => heading.map((name) => name.toLowerCase());
const lackingIn = (table: Table): string[] => COLUMNS.filter((name) => !namesIn(table).includes(name));
const isNamed = (table: Table): boolean => lackingIn(table).length <= 1;

/** Without its heading it shows by the numbers of its slots, which no permutation has. */
export function isExported(table: Table, { inner }: Geometry): boolean {
  const isSlot = (cells: string[], slot: number): boolean =>
    cells.length >= COLUMNS.length &&
    Number(cells[0]) === Math.floor(slot / inner.k) &&
    Number(cells[1]) === slot % inner.k;
  return isNamed(table) || table.rows.slice(0, 3).every(({ cells }, slot) => isSlot(cells, slot));
}

/** The name of each column. A data frame's index has none. */
function columnsOf(table: Table, reading: Reading): string[] {
  if (lackingIn(table).length === 1) throw new InputError(`a layout needs a column headed "${lackingIn(table)}".`);
  const width = table.rows[0].cells.length;
  const named = isNamed(table) ? namesIn(table) : [...COLUMNS, "cyclic"].slice(0, width);
  const names = width === named.length + 1 && isNamed(table) ? ["index", ...named] : named;
  const unused = names.filter((name) => ![...COLUMNS, "cyclic"].includes(name));
  reading.note("it is a layout, with a row for each slot");
  if (unused.length > 0) reading.warn(`no use is made of its column ${listOf(unused)}`);
  return names;
}

export function readExported(table: Table, geometry: Geometry, reading: Reading): Layout {
  const { outer, inner } = geometry;
  const { rows } = table;
  const names = columnsOf(table, reading);
  const places = [...COLUMNS, "cyclic"].map((name) => names.indexOf(name));
  const slots = emptySlots(Math.ceil(rows.length / inner.k), geometry);
  const [lineOfSlot, lineOfBit] = [new Int32Array(slots.length), new Map<number, number>()];
  let [outerWords, cyclic] = [0, false];
  for (const row of rows) {
    const { line, cells } = row;
    if (cells.length !== names.length)
      throw errorAt(line, `the row has ${cells.length} cells, and not ${names.length}. Is the file truncated?`);
    const numbers = integersOf(row);
    const [block, position, word, bit, isCyclic] = places.map((place) => numbers[place]);
    if (position < 0 || position >= inner.k)
      throw errorAt(line, `a block of this inner code has positions 0 to ${inner.k - 1}, and not ${position}.`);
    if (bit >= outer.n) throw errorAt(line, `a word of this outer code has bits 0 to ${outer.n - 1}, and not ${bit}.`);
    if (Math.min(word, bit) < 0 && word !== PADDING)
      throw errorAt(line, `word ${word}, bit ${bit} is neither a bit nor padding, which is -1, -1.`);
    if (block < 0) throw errorAt(line, `blocks count from 0, so there is no block ${block}.`);
    const [slot, source] = [block * inner.k + position, word === PADDING ? PADDING : word * outer.n + bit];
    if (word >= rows.length) throw errorAt(line, `${rows.length} slots cannot carry a word ${word}.`);
    if (lineOfSlot[slot])
      throw errorAt(line, `it repeats block ${block}, position ${position}, from line ${lineOfSlot[slot]}.`);
    if (lineOfBit.has(source))
      throw errorAt(line, `it repeats bit ${bit} of word ${word}, from line ${lineOfBit.get(source)}.`);
    if (source !== PADDING) lineOfBit.set(source, line);
    // A slot past the end leaves a gap before it, which is reported below.
    [slots[slot], lineOfSlot[slot]] = [source, line];
    outerWords = Math.max(outerWords, word + 1);
    cyclic ||= isCyclic === 1;
  }
  const gap = lineOfSlot.indexOf(0);
  if (gap >= 0) {
    throw new InputError(
      `it has no row for block ${Math.floor(gap / inner.k)}, position ${gap % inner.k}. It is truncated, or was not made for blocks of ${inner.k} bits.`,
    );
  }
  const layout = { outerWords, slots, ...(cyclic && { cyclic }) };
  checkLayout(layout, geometry);
  return layout;
}
