// How a mother code of 2^m bits is sent at any other length.
import { InputError } from "@polarweave/core";
import type { Matching } from "@polarweave/core/internal";
import { MAX_LENGTH, type Settings } from "./options.js";

export interface Length {
  /** Of the mother code. */
  n: number;
  sent: number;
  /** Puncturing leaves out the first bits of x. Shortening leaves out the last, which frozen bits make 0. */
  match?: "shorten" | "puncture" | "repeat";
}

/** 3GPP TS 38.212, 5.4.1.1 punctures up to this rate. */
const HIGHEST_PUNCTURED_RATE = 7 / 16;

/** `size` is that of the information set. */
export function lengthOf({ n: given, sent = given, match }: Settings, size: number): Length {
  if (sent === undefined)
    throw new InputError("the option n is required, or sent for a length that is no power of two.");
  const n = given ?? Math.min(MAX_LENGTH, 2 ** Math.ceil(Math.log2(sent)));
  if (sent === n) return { n, sent };
  if (match !== "auto" && (match === "repeat") !== sent > n) {
    const fitting = sent > n ? "match=repeat, or a larger n" : "match=shorten or puncture, or a smaller n";
    throw new InputError(`match=${match} cannot send ${sent} bits of a code of ${n}. Give ${fitting}.`);
  }
  if (match !== "auto") return { n, sent, match };
  return { n, sent, match: sent > n ? "repeat" : size / sent <= HIGHEST_PUNCTURED_RATE ? "puncture" : "shorten" };
}

/** The positions of u that can carry anything, from the first up to but not including the second. */
export function usableOf({ n, sent, match }: Length): [number, number] {
  return match === "puncture" ? [n - sent, n] : [0, Math.min(n, sent)];
}

/**
 * For a ranking that does not know which bits are missing. Puncturing weakens more positions than it ruins, so those
 * that TS 38.212, 5.4.1.1 freezes are left out too, as far as `size` allows.
 */
export function advisableOf(length: Length, size: number): [number, number] {
  const [{ n, sent, match }, [first, end]] = [length, usableOf(length)];
  if (match !== "puncture") return [first, end];
  const weak = Math.ceil(sent >= (3 * n) / 4 ? (3 * n) / 4 - sent / 2 : (9 * n) / 16 - sent / 4);
  return [Math.min(n - size, Math.max(first, weak)), end];
}

export function matchingOf(length: Length, k: number): Matching {
  const [{ n, sent }, [first, end]] = [length, usableOf(length)];
  return { n, k, sent: Array.from({ length: sent }, (_, i) => (first + i) % n), zerosFrom: end };
}
