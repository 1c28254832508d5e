import type { Length } from "../length.js";

/** What the positions of x meet. */
export interface Channels<T> {
  /** The channel of a bit that is sent this many times. */
  of(copies: number): T;
  /** What two channels make of the sum of their bits, and of the second bit given that sum. */
  worse(a: T, b: T): T;
  better(a: T, b: T): T;
  score(channel: T): number;
}

const [USELESS, PERFECT] = [Symbol("punctured"), Symbol("shortened")] as const;
type Either<T> = T | symbol;

/** The first `count` positions of a node meet one channel, and the rest another. */
interface Mixture<T> {
  first: Either<T>;
  count: number;
  rest: Either<T>;
}

function mixtureOf<T>({ n, sent, match }: Length, channels: Channels<T>): Mixture<T> {
  if (match === "puncture") return { first: USELESS, count: n - sent, rest: channels.of(1) };
  if (match === "shorten") return { first: channels.of(1), count: sent, rest: PERFECT };
  const [copies, count] = [Math.floor(sent / n), sent % n];
  return { first: count > 0 ? channels.of(copies + 1) : USELESS, count, rest: channels.of(copies) };
}

/**
 * Splits the channels of x into the n bit channels, in the order of u, and scores each. The highest bit of an index is
 * the first split, with 0 for the worse half. A position that can carry nothing scores -Infinity.
 */
export function polarise<T>(length: Length, channels: Channels<T>): Float64Array {
  const scores = new Float64Array(length.n);
  const combine = (half: "worse" | "better", a: Either<T>, b: Either<T>): Either<T> => {
    const [decisive, neutral] = half === "worse" ? [USELESS, PERFECT] : [PERFECT, USELESS];
    if (a === decisive || b === decisive) return decisive;
    return a === neutral ? b : b === neutral ? a : channels[half](a as T, b as T);
  };
  const split = ({ first, count, rest }: Mixture<T>, start: number, size: number): void => {
    if (size === 1) {
      scores[start] = typeof rest === "symbol" ? -Infinity : channels.score(rest);
      return;
    }
    // Position i is paired with i + size / 2.
    const [half, isLong] = [size / 2, count >= size / 2];
    const left = isLong ? count - half : count;
    for (const [i, side] of (["worse", "better"] as const).entries()) {
      const ofFirst = left > 0 ? combine(side, first, isLong ? first : rest) : USELESS;
      split({ first: ofFirst, count: left, rest: combine(side, isLong ? first : rest, rest) }, start + i * half, half);
    }
  };
  split(mixtureOf(length, channels), 0, length.n);
  return scores;
}
