// Chien's search: tries every place for a root of the locator. src/term-tables.ts says what the tables hold.
import { item, setItem } from "../../core/assembly/lanes";
import { logOf, order, power, reduced } from "./field";

let length = 0;
let termTables: usize = 0;
let tabledTerms = 0;
/** The sum of the terms at each place, in 16 bits. */
let values: usize = 0;

export function configureSearch(tables: usize, terms: i32): void {
  termTables = tables;
  tabledTerms = terms;
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutSearch(symbols: i32, start: usize): usize {
  length = symbols;
  values = start;
  return values + ((symbols + 16) << 1);
}

function addTerm(j: i32, exponent: i32): void {
  let at = values;
  const end = at + (length << 1);
  if (j > tabledTerms) {
    for (const step = order - (j % order); at < end; at += 2, exponent = reduced(exponent + step)) {
      store<u16>(at, load<u16>(at) ^ power(exponent));
    }
    return;
  }
  for (let run: usize = item(item(termTables, j - 1), exponent); at < end; at += 32, run += 32) {
    v128.store(at, v128.xor(v128.load(at), v128.load(run)));
    v128.store(at, v128.xor(v128.load(at, 16), v128.load(run, 16)), 16);
  }
}

/** Lists the places of the roots, and returns how many there are. */
export function searchRoots(locator: usize, degree: i32, places: usize): i32 {
  memory.fill(values, 0, (length + 16) << 1);
  for (let j = 1; j <= degree; j++) if (item(locator, j) !== 0) addTerm(j, logOf(item(locator, j)));
  const one = i16x8.splat(1);
  let found = 0;
  for (let first = 0, at = values; first < length; first += 16, at += 32) {
    let roots = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(v128.load(at), one), i16x8.eq(v128.load(at, 16), one)));
    for (; roots !== 0; roots &= roots - 1)
      if (first + ctz(roots) < length) setItem(places, found++, first + ctz(roots));
  }
  return found;
}
