// All that a list of numbers could mean, each as a reliability for every index. The plainest meaning comes first.
import { InputError } from "@polarweave/core";
import type { Entry } from "@polarweave/core/internal";
import { countsUp, errorAt } from "@polarweave/core/internal";
import { bitReversed } from "./partial-order.js";

/** What a file of indices may leave unsaid. */
export interface Conventions {
  /** Whether the bits of each index are reversed. */
  order?: "natural" | "bit-reversed";
  /** What the first index is called. */
  base?: 0 | 1;
  /** Which positions a set or its flags mark. */
  set?: "information" | "frozen";
}

export interface Meaning {
  reliability: Int32Array;
  /** What the file is, in words. */
  kind: string;
  /** The conventions that it assumes beyond the plain ones. */
  assumes: Conventions;
  /** Whether the file is not taken at its word, for a reason that no option names. */
  isIndirect?: boolean;
}

export const isOrderLength = (count: number, n: number): boolean => count >= n && (count & (count - 1)) === 0;

/** The bases that the indices allow, with the indices counted from 0. */
function rebased(entries: Entry[], length: number, asked?: 0 | 1): { indices: number[]; assumes: Conventions }[] {
  const has = (wanted: number): boolean => entries.some(({ value }) => value === wanted);
  const open: (0 | 1)[] = has(0) ? [0] : has(length) ? [1] : [0, 1];
  return (asked === undefined ? open : [asked]).map((base) => {
    const seen = new Set<number>();
    for (const { value, line } of entries) {
      if (value < base || value >= length + base)
        throw errorAt(line, `the index ${value} is out of range, ${base} to ${length + base - 1}.`);
      if (seen.has(value)) throw errorAt(line, `the index ${value} appears twice.`);
      seen.add(value);
    }
    return { indices: entries.map(({ value }) => value - base), assumes: base === 1 ? { base } : {} };
  });
}

function asOrder(entries: Entry[], { base, set }: Conventions): Meaning[] {
  if (set !== undefined)
    throw new InputError("it is a whole order, and set is for a list of positions. Leave set out.");
  const [{ indices, assumes }] = rebased(entries, entries.length, base);
  if (indices.length > 4 && (countsUp(indices) || countsUp(indices.toReversed()))) {
    throw new InputError("its indices simply count up or down, which is no reliability order. Is a column missing?");
  }
  const ranks = new Int32Array(indices.length);
  for (const [rank, index] of indices.entries()) ranks[index] = rank;
  const both = (reliability: Int32Array, rising: string, falling: string, isIndirect = false): Meaning[] => [
    { reliability, kind: rising, assumes, isIndirect },
    { reliability: reliability.map((rank) => -rank), kind: falling, assumes, isIndirect },
  ];
  const order = `an order of ${indices.length}`;
  return [
    ...both(ranks, `${order}, least reliable first`, `${order}, most reliable first`),
    ...both(
      Int32Array.from(indices),
      "the rank of each index, lowest for the least reliable",
      "the rank of each index, lowest for the most reliable",
      true,
    ),
  ];
}

/** `marked` are the information positions or the frozen ones, whichever their number allows. */
function asSet(
  marked: number[],
  assumes: Conventions,
  noun: string,
  n: number,
  size: number,
  asked?: Conventions["set"],
): Meaning[] {
  const flags = new Int32Array(n);
  for (const index of marked) flags[index] = 1;
  const information = { reliability: flags, kind: `the information ${noun}`, assumes };
  const frozen: Meaning = {
    reliability: flags.map((flag) => 1 - flag),
    kind: `the frozen ${noun}`,
    assumes: { ...assumes, set: "frozen" },
  };
  const fitting = [
    ...(marked.length === size && asked !== "frozen" ? [information] : []),
    ...(marked.length === n - size && asked !== "information" ? [frozen] : []),
  ];
  if (fitting.length > 0) return fitting;
  throw new InputError(
    `it marks ${marked.length} positions, but the code has ${size} information positions and ${n - size} frozen ones.`,
  );
}

const areFlags = (entries: Entry[], n: number): boolean =>
  entries.length === n && n > 2 && entries.every(({ value }) => value === 0 || value === 1);

/** Whether the entries mark positions, by flags or by their indices, and do not rank them. */
export function isSet(entries: Entry[], isPc: boolean, n: number, size: number): boolean {
  return areFlags(entries, n) || (!isPc && (entries.length === size || entries.length === n - size));
}

function asWritten(entries: Entry[], isPc: boolean, n: number, size: number, asked: Conventions): Meaning[] {
  const { length } = entries;
  if (areFlags(entries, n)) {
    const marked = [...entries.keys()].filter((index) => entries[index].value === 1);
    return asSet(marked, {}, "positions, as flags", n, size, asked.set);
  }
  if (isSet(entries, isPc, n, size)) {
    return rebased(entries, n, asked.base).flatMap(({ indices, assumes }) =>
      asSet(indices, assumes, "set", n, size, asked.set),
    );
  }
  if (isOrderLength(length, n)) return asOrder(entries, asked);
  throw errorAt(
    entries[length - 1].line,
    `the file ends after ${length} indices. For this code an information set has ${size}, a frozen set ${n - size}, ` +
      `and an order ${n} or a larger power of two. Is it truncated, or for another code?`,
  );
}

/** The meanings that suit a code of length `n` with `size` information positions, and what the user has `asked`. */
export function meaningsOf(entries: Entry[], isPc: boolean, n: number, size: number, asked: Conventions): Meaning[] {
  const natural = asWritten(entries, isPc, n, size, asked);
  const reversed = natural.map(
    (meaning): Meaning => ({
      ...meaning,
      reliability: bitReversed(meaning.reliability),
      assumes: { ...meaning.assumes, order: "bit-reversed" },
    }),
  );
  return [...(asked.order === "bit-reversed" ? [] : natural), ...(asked.order === "natural" ? [] : reversed)];
}
