// How a mother code of 2^m bits is sent at any other length. Its codeword x goes into a circular buffer, as it is or
// through 5G's sub-block interleaver, and `sent` bits are read from there.
import { InputError } from "@polarweave/core";
import type { Matching } from "@polarweave/core/internal";
import {
  HIGHEST_PUNCTURED_RATE,
  isInStandard,
  LONGEST_MOTHER,
  motherLengthOf,
  powerHolding,
  SUB_BLOCKS,
  subBlockPosition,
  weakenedCount,
} from "./nr.js";
import { MAX_LENGTH, type Settings } from "./options.js";

export interface Length {
  /** Of the mother code. */
  n: number;
  sent: number;
  /** Puncturing leaves out the start of the buffer. Shortening leaves out its end, which frozen bits make 0. */
  match?: "shorten" | "puncture" | "repeat";
  /** Whether the buffer is filled through the sub-block interleaver. */
  isInterleaved?: boolean;
}

/** The length with x in its natural order. `size` is that of the information set. */
export function lengthOf({ n: given, sent = given, match }: Settings, size: number): Length {
  if (sent === undefined)
    throw new InputError("the option n is required, or sent for a length that is no power of two.");
  const n = given ?? Math.min(MAX_LENGTH, powerHolding(sent));
  if (sent === n) return { n, sent };
  if (match !== "auto" && (match === "repeat") !== sent > n) {
    const fitting = sent > n ? "match=repeat, or a larger n" : "match=shorten or puncture, or a smaller n";
    throw new InputError(`match=${match} cannot send ${sent} bits of a code of ${n}. Give ${fitting}.`);
  }
  if (match !== "auto") return { n, sent, match };
  return { n, sent, match: sent > n ? "repeat" : size / sent <= HIGHEST_PUNCTURED_RATE ? "puncture" : "shorten" };
}

/** Beyond the standard's sizes only the order limits the mother code. One that is too short is left to be refused. */
function longestMother(size: number, sent: number, ranked: number): number {
  if (isInStandard(size, sent)) return LONGEST_MOTHER;
  return ranked >= LONGEST_MOTHER && ranked > size ? Math.min(MAX_LENGTH, ranked) : MAX_LENGTH;
}

/** 5G's mother length, or the nearest to it that `match` allows. `ranked` is the length of the reliability order. */
function motherFor(size: number, sent: number, match: Settings["match"], ranked: number): number {
  const holding = powerHolding(sent);
  const n = Math.min(motherLengthOf(size, sent), longestMother(size, sent, ranked));
  if (match === "repeat" && n > sent) return holding / 2 >= size ? holding / 2 : holding;
  return (match === "shorten" || match === "puncture") && n < sent ? Math.min(MAX_LENGTH, holding) : n;
}

/**
 * The length for a reliability order of `ranked` indices, which does not know what bits are missing. Given `sent`, it
 * is that of 5G, whose rules were made for such an order.
 */
export function lengthForOrder(settings: Settings, size: number, ranked = MAX_LENGTH): Length {
  const { n: given, sent, match } = settings;
  if (sent === undefined || ranked < SUB_BLOCKS) return lengthOf(settings, size);
  const n = given ?? motherFor(size, sent, match, ranked);
  return { ...lengthOf({ ...settings, n }, size), ...(n >= SUB_BLOCKS && { isInterleaved: true }) };
}

/** For each bit that is sent, its position in x. */
export function sentOf({ n, sent, match, isInterleaved }: Length): number[] {
  const first = match === "puncture" ? n - sent : 0;
  return Array.from({ length: sent }, (_, i) =>
    isInterleaved ? subBlockPosition((first + i) % n, n) : (first + i) % n,
  );
}

/** The indices that are sent in x, or those that are not, ascending. */
function indicesOf(length: Length, areSent: boolean): number[] {
  const isSent = new Uint8Array(length.n);
  for (const position of sentOf(length)) isSent[position] = 1;
  return [...isSent.keys()].filter((index) => isSent[index] === Number(areSent));
}

/** The indices of u that can carry anything, ascending. */
export const usableOf = (length: Length): number[] => indicesOf(length, true);

/** The usable indices, without those that puncturing weakens, as far as `size` allows. */
export function advisableOf(length: Length, size: number): number[] {
  const usable = usableOf(length);
  if (length.match !== "puncture") return usable;
  const weakened = weakenedCount(length.n, length.sent);
  return usable.filter((index, i) => index >= weakened || i >= usable.length - size);
}

/** The positions of x that are 0 in every codeword, ascending. */
export const shortenedOf = (length: Length): number[] => (length.match === "shorten" ? indicesOf(length, false) : []);

/** Nothing, if x is sent as it is. */
export function matchingOf(length: Length, k: number): Matching | undefined {
  if (!length.match && !length.isInterleaved) return undefined;
  return { n: length.n, k, sent: sentOf(length), shortened: shortenedOf(length) };
}

/** Whether 5G's rules give other bits than the least mother code that holds `sent` does, in its natural order. */
export function differsFromNatural(length: Length, { n = powerHolding(length.sent) }: Settings): boolean {
  if (!length.isInterleaved) return length.n !== Math.min(MAX_LENGTH, n);
  const natural = sentOf({ ...length, isInterleaved: false });
  return length.n !== n || sentOf(length).some((position, i) => position !== natural[i]);
}
