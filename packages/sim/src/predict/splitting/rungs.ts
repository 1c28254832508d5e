import type { Sums } from "../../schedule/sums.js";

/** What a replica has found at one position. */
export interface Rung {
  position: number;
  /** The mean numbers of wrong words and of wrong bits in a period. */
  words: number;
  bits: number;
  /** Of their logarithm. */
  variance: number;
  /** So far. */
  collapses: number;
  decodes: number;
  failures: number;
}

export const RUNG_FIELDS = ["position", "words", "bits", "variance", "collapses", "decodes", "failures"] as const;

export const rungOf = (value: (field: keyof Rung) => number): Rung =>
  Object.fromEntries(RUNG_FIELDS.map((field) => [field, value(field)])) as Record<keyof Rung, number>;

/**
 * A replica at a position, between two of its rungs. One that stopped short gives its last, and one that started past the
 * position gives its first, so `position` tells which. One with no rungs has found nothing.
 */
export function rungAt(sums: Sums, position: number): Rung {
  const [lists, [decodes, failures]] = [sums as Record<keyof Rung, number[]>, sums.spent as number[]];
  if (lists.position.length === 0) return { ...rungOf(() => 0), position, decodes, failures };
  const past = lists.position.findIndex((at) => at >= position);
  const rung = rungOf((field) => lists[field].at(past) as number);
  if (past < 1) return rung;
  const before = rungOf((field) => lists[field][past - 1]);
  const share = (position - before.position) / (rung.position - before.position);
  const between = (field: "words" | "bits"): number => before[field] * (rung[field] / before[field]) ** share;
  return { ...rung, position, words: between("words"), bits: between("bits") };
}
