import { InputError } from "@polarweave/core";
import { checkOptions, countsUp, decodeText, type Entry, Reading, readIndexList } from "@polarweave/core/internal";
import { advisableOf, type Length } from "../length.js";
import { SUB_BLOCKS } from "../nr.js";
import { fileSchema } from "../options.js";
import { readEntries } from "./entries.js";
import { type Conventions, isOrderLength, isSet, type Meaning, meaningsOf } from "./meanings.js";
import { type Agreement, agreementOf } from "./partial-order.js";

/** The code that a file is read for, and any conventions that the partial order is not to decide. */
export interface InformationSetOptions extends Conventions {
  n: number;
  /** Information positions: k, and one for each CRC bit. */
  size: number;
  /** In a file of several lists, the name of the one to read. */
  variable?: string;
  /** Called with each judgement that the reading rests on. */
  onNotice?(message: string): void;
}

const MAX_ORDER_BYTES = 8 * 2 ** 20;
/** A file is taken at its word, unless another meaning breaks the partial order this many times less. */
const DECISIVE = 3;
/** Channels that tie come in any order, but a list that breaks more than this share of the pairs ranks nothing. */
const MOST_BROKEN = 0.2;

type Scored = Meaning & Agreement;

const optionsOf = (conventions: Conventions): string =>
  Object.entries(conventions)
    .map(([key, value]) => `${key}=${value}`)
    .join(",");
const leastBroken = (meanings: Scored[]): Scored =>
  meanings.reduce((best, other) => (other.broken < best.broken ? other : best));

/** What a meaning assumes that the user has not said. */
function guessesOf({ assumes }: Meaning, asked: Conventions): Conventions {
  return Object.fromEntries(Object.entries(assumes).filter(([key]) => asked[key as keyof Conventions] === undefined));
}

function choose(meanings: Meaning[], asked: Conventions, reading: Reading): Scored {
  const scored = meanings.map((meaning): Scored => ({ ...meaning, ...agreementOf(meaning.reliability) }));
  const plain = leastBroken(
    scored.filter(({ assumes, isIndirect }) => !isIndirect && optionsOf(assumes) === optionsOf(scored[0].assumes)),
  );
  const best = leastBroken(scored);
  const chosen = best.broken * DECISIVE < plain.broken ? best : plain;
  const guesses = optionsOf(guessesOf(chosen, asked));
  const step = `it is ${chosen.kind}${chosen.assumes.base ? ", counted from 1" : ""}${chosen.assumes.order ? ", with the bits of each index reversed" : ""}`;
  const areFlagsAsTheyStand = chosen.kind.endsWith("flags") && !chosen.assumes.order;
  if (chosen !== plain && !areFlagsAsTheyStand) reading.correct("by the partial order");
  if (guesses) reading.warn(`${step} (${guesses} says so, and other values overrule it)`);
  else if (chosen.isIndirect) reading.warn(step);
  else reading.note(step);
  if (chosen === plain && best.broken * 1.5 < plain.broken && optionsOf(guessesOf(best, asked))) {
    reading.warn(
      `it would suit the order that holds on every channel better with ${optionsOf(guessesOf(best, asked))}`,
    );
  }
  return chosen;
}

/** A code's length can depend on whether its file holds a set or an order, and on how long the order is. */
export interface Lengths {
  /** The `n` of `ofSet`, by which a set is recognised. */
  motherOfSet: number;
  ofSet(): Length;
  ofOrder(ranked?: number): Length;
}

/** A whole order that is too short for the code could pass for a set, or for a truncated file. */
function refuseShortOrder(entries: Entry[], size: number, n: number): void {
  const values = entries.map(({ value }) => value);
  const { length } = values;
  if (length < SUB_BLOCKS || length > size || length >= n || !isOrderLength(length, 1)) return;
  const isPermutation = new Set(values).size === length && values.every((value) => value <= length);
  if (!isPermutation || countsUp(values) || countsUp(values.toReversed())) return;
  throw new InputError(
    `it is an order of ${length}, and a code with ${size} information positions needs one of ${n}. construction=pw has any length.`,
  );
}

export function readInformationSet(
  content: string | Uint8Array,
  options: Omit<InformationSetOptions, "n"> & { file?: string },
  reading: Reading,
  { motherOfSet, ofSet, ofOrder }: Lengths,
): { informationSet: number[]; length: Length } {
  const { size, file, variable } = options;
  const list = readIndexList(content, { file, variable, limit: MAX_ORDER_BYTES }, reading);
  if (list?.kind && list.kind !== "information set")
    throw new InputError(`it is the ${list.kind} of an interleaver, which table:file= reads.`);
  // An export leaves nothing to be guessed.
  const stated: Conventions = list?.kind ? { order: "natural", base: 0, set: "information" } : {};
  const { order = stated.order, base = stated.base, set = stated.set } = options;
  const fits = (count: number): boolean =>
    count === size || count === motherOfSet - size || (isOrderLength(count, 1) && count >= ofOrder(count).n);
  const { entries, isPc } = list
    ? { entries: list.entries, isPc: false }
    : readEntries(decodeText(content, MAX_ORDER_BYTES), variable, fits, reading);
  if (ofOrder().isInterleaved && set === undefined) refuseShortOrder(entries, size, ofOrder().n);
  const ranked = isOrderLength(entries.length, 1) ? entries.length : undefined;
  const length = isSet(entries, isPc, motherOfSet, size) ? ofSet() : ofOrder(ranked);
  const { n } = length;
  const asked = { order, base, set };
  const { reliability, kept, broken, assumes } = choose(meaningsOf(entries, isPc, n, size, asked), asked, reading);

  const isVouchedFor = isPc || (order ?? base ?? set) !== undefined;
  // Any set is a code, and one for a shortened code freezes its best positions. But none uses the worst for the best.
  const last = reliability[reliability.length - 1];
  const isPlausible =
    entries.length < n ? !assumes.set && reliability[0] <= last : reliability.every((value) => value <= last);
  if (broken > MOST_BROKEN * (kept + broken) && !isVouchedFor && !isPlausible) {
    throw new InputError(
      "however it is read, it puts bit channels ahead of others that are better on every channel, and often. " +
        "Is it truncated, or the frozen set of another code? order=natural takes it as it stands.",
    );
  }
  // A set is taken as it is, and an order passes over the positions that the code's length rules out.
  const isOrder = new Set(reliability).size > 2;
  const open = isOrder ? advisableOf(length, size) : [...Array(n).keys()];
  const chosen = open.sort((a, b) => reliability[b] - reliability[a]).slice(0, size);
  const flags = new Int32Array(n);
  for (const index of chosen) flags[index] = 1;
  if (length.match !== "shorten" && agreementOf(flags, false).broken > 0) {
    reading.warn(
      "it freezes positions that are better on every channel than some that it uses, as when its best channels tie",
    );
  }
  return { informationSet: chosen.sort((a, b) => a - b), length };
}

/**
 * Reads the `size` information positions of a code of length `n`, ascending, from a file's content: a reliability
 * order, for this or a greater length; the information set or the frozen one; or a flag for each position. Direction,
 * base, bit reversal and frozen against information are told from the order that holds on every channel.
 */
export function parseInformationSet(content: string | Uint8Array, options: InformationSetOptions): number[] {
  const { n, size, order, base, set, variable, onNotice } = options;
  const checked = checkOptions({ name: "parseInformationSet", options: fileSchema }, { order, base, set, variable });
  const reading = new Reading();
  const whole = (): Length => ({ n, sent: n });
  const lengths = { motherOfSet: n, ofSet: whole, ofOrder: whole };
  const { informationSet } = readInformationSet(content, { size, ...checked }, reading, lengths);
  for (const notice of reading.notices) onNotice?.(notice);
  return informationSet;
}
