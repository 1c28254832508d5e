// Where a falling error rate crosses a target, from points on either side of it.

/** An error rate at a place on an axis along which the channel gets better. */
export interface Reading {
  at: number;
  rate: number;
}

/** How far from the estimate an end of its interval lies, for each of the two reasons. */
export interface Margin {
  sampling: number;
  interpolation: number;
}

/** A crossing, with its margins toward the worse and the better channel. An open end has none. */
export interface Crossing {
  at: number;
  early?: Margin;
  late?: Margin;
}

const sizeOf = (margin?: Margin): number => (margin ? margin.sampling + margin.interpolation : Infinity);

/** The longer side of a crossing's interval. */
export const reachOf = (crossing?: Crossing): number => Math.max(sizeOf(crossing?.early), sizeOf(crossing?.late));

/** Where the straight line through two readings, in the logarithm of the rate, meets the target. */
export function onChord(from: Reading, to: Reading, target: number): number {
  return from.at + ((to.at - from.at) * Math.log(from.rate / target)) / Math.log(from.rate / to.rate);
}

/** How far a rate is below that of a useless channel. A waterfall starts flat, and steepens as this grows. */
const depthOf = (rate: number, useless: number): number => Math.max(0, Math.log(useless / rate));

/** The readings around a crossing, with the slopes of ln(rate) beyond them where the sweep shows them. */
export interface Bracket {
  before: Reading;
  after: Reading;
  slopeBefore?: number;
  slopeAfter?: number;
  /** The rate on a useless channel. */
  useless: number;
}

/**
 * The earliest and the latest place at which the true curve can cross, given that it need not be straight.
 *
 * A curve that bends one way lies between its chord and the continuations of the neighbouring chords. Where a
 * neighbour is missing, the slope is allowed to change within the bracket by the square of the ratio of its depths,
 * which opens to the whole bracket when it starts on the plateau. A missing later neighbour could hide a floor, and a
 * missing earlier one a cliff.
 */
export function crossingRange({ before, after, slopeBefore, slopeAfter, useless }: Bracket, target: number): number[] {
  const chord = onChord(before, after, target);
  const continued = ({ at, rate }: Reading, slope: number): number =>
    Math.min(after.at, Math.max(before.at, at + Math.log(target / rate) / Math.min(slope, -Number.MIN_VALUE)));
  const places = [chord];
  if (slopeBefore !== undefined) places.push(continued(before, slopeBefore));
  if (slopeAfter !== undefined) places.push(continued(after, slopeAfter));

  const flatness = (depthOf(before.rate, useless) / depthOf(after.rate, useless)) ** 2 || 1e-9;
  const [gone, left] = [chord - before.at, after.at - chord];
  const bent = (ratio: number): number => before.at + ((gone + left) * gone * ratio) / (gone * ratio + left);
  if (slopeAfter === undefined) places.push(bent(flatness));
  if (slopeBefore === undefined) places.push(bent(1 / flatness));
  return [Math.min(...places), Math.max(...places)];
}
