// Where a curve crosses the target, from the two places on either side of it.
import type { Place, Verdict } from "../generated/result-types.js";
import { type Bracket, type Crossing, crossingRange, type Margin, onChord, type Reading } from "./crossing.js";
import { type Axis, positionOf } from "./place.js";
import type { Rates } from "./rates.js";
import { intervalOf, type Target, uselessRate } from "./target.js";

/** A place of a curve, with the rate that the target speaks of. */
export interface Mark extends Place {
  rate: number;
  interval: readonly number[];
}

export function markOf(point: Place & Rates, target: Target): Mark {
  const { esn0, ebn0, p } = point;
  return { esn0, ebn0, p, rate: point[target.measure], interval: intervalOf(point, target) };
}

const widthOf = ({ interval: [low, high] }: Mark): number => Math.log(high / low);

/** A rough mark that may lie on either side of the target only adds noise, if a much sharper one overlaps it. */
function isOutshone(mark: Mark, marks: readonly Mark[], target: Target): boolean {
  const [low, high] = mark.interval;
  if (low > target.rate || high < target.rate) return false;
  return marks.some(
    (other) => 2 * widthOf(other) < widthOf(mark) && other.interval[0] < high && other.interval[1] > low,
  );
}

/** For marks of uneven quality. A better channel has no higher rate, so a sharp mark narrows a rough one beside it. */
export function sharpened(all: readonly Mark[], target: Target): Mark[] {
  // The last mark stays in any case, since it may be the only one past the target.
  const marks = all.filter((mark, i) => i === all.length - 1 || !isOutshone(mark, all, target));
  const [lows, highs] = [0, 1].map((end) => marks.map(({ interval }) => interval[end]));
  for (let i = marks.length - 2; i >= 0; i--) lows[i] = Math.max(lows[i], lows[i + 1]);
  for (let i = 1; i < marks.length; i++) highs[i] = Math.min(highs[i], highs[i - 1]);
  return marks.map((mark, i) => {
    if (lows[i] > highs[i]) return mark;
    return { ...mark, rate: Math.min(highs[i], Math.max(lows[i], mark.rate)), interval: [lows[i], highs[i]] };
  });
}

/** `marks` go from the worst channel to the best. */
export function statusOf(marks: readonly Mark[], target: Target): Verdict["status"] {
  const past = marks.find(({ rate }) => rate <= target.rate);
  if (!past) return "above";
  if (past === marks[0] && past.interval[1] <= target.rate) return "below";
  if (past.rate === 0) return "unresolved";
  return past === marks[0] ? "below" : "reached";
}

/** For marks whose status is `"reached"`. */
export function chordCrossing(marks: readonly Mark[], target: Target, axis: Axis): Crossing {
  const reading = (index: number, end?: 0 | 1): Reading => ({
    at: positionOf(marks[index], axis),
    rate: end === undefined ? marks[index].rate : marks[index].interval[end],
  });
  const slope = (index: number): number | undefined => {
    if (!(marks[index]?.rate > 0 && marks[index + 1]?.rate > 0)) return undefined;
    const [from, to] = [reading(index), reading(index + 1)];
    return Math.log(to.rate / from.rate) / (to.at - from.at);
  };
  const past = marks.findIndex(({ rate }) => rate <= target.rate);
  const at = onChord(reading(past - 1), reading(past), target.rate);

  /** From where one end of the intervals crosses, just before the mark `index`. */
  const margin = (end: 0 | 1, index: number): Margin | undefined => {
    if (index < 1) return undefined;
    const [before, after] = [reading(index - 1, end), reading(index, end)];
    const bracket: Bracket = {
      before,
      after,
      slopeBefore: slope(index - 2),
      slopeAfter: slope(index),
      useless: uselessRate(target),
    };
    const straight = onChord(before, after, target.rate);
    return {
      sampling: Math.abs(straight - at),
      interpolation: Math.abs(crossingRange(bracket, target.rate)[end] - straight),
    };
  };
  // Among close marks, one may be low by chance. So the late end lies past every mark that is above the target.
  const lastAbove = marks.findLastIndex(({ rate }) => rate > target.rate);
  const firstMaybe = marks.findIndex(({ interval }) => interval[0] <= target.rate);
  const firstSure = marks.findIndex(({ interval }, i) => i > lastAbove && interval[1] <= target.rate);
  return { at, early: margin(0, firstMaybe), late: margin(1, firstSure) };
}
