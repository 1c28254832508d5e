// Term j of a locator, c x^j, is worth c a^(-j i) at place i. So whatever c is, its values are a run of the powers of
// a^-j, or of one of their cosets, and the search for roots only has to add up runs from a table.
import { type Arena, gcd, type Pointer } from "@polarweave/core/internal";
import type { Field } from "./field.js";

/** The terms that do not fit in this are worked out one place at a time. */
const MOST_BYTES = 2 ** 23;
/** The kernel reads whole pairs of vectors. */
const OVERRUN = 16;

/** For each term from the first, a table from the logarithm of c to where its run starts. */
export function storeTermTables(arena: Arena, { order, powers }: Field, places: number, terms: number): Pointer[] {
  const tables: Pointer[] = [];
  for (let [j, bytes] = [1, 0]; j <= terms; j++) {
    const [step, cosets] = [order - (j % order), gcd(j, order)];
    const [cycle, length] = [order / cosets, order / cosets + places + OVERRUN];
    bytes += 2 * cosets * length + 4 * order;
    if (bytes > MOST_BYTES) break;
    const first = arena.allocate(2 * cosets * length);
    const [runs, starts] = [new Uint16Array(arena.memory.buffer, first, cosets * length), new Int32Array(order)];
    for (let coset = 0, at = 0; coset < cosets; coset++) {
      for (let i = 0, exponent = coset; i < length; i++, at++, exponent = (exponent + step) % order) {
        runs[at] = powers[exponent];
        if (i < cycle) starts[exponent] = first + 2 * at;
      }
    }
    tables.push(arena.store(starts));
  }
  return tables;
}
