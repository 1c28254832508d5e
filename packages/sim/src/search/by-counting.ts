// Places a curve by simulation: down its waterfall, and then point after point in the three bands around the target.

import { reachOf } from "../estimate/crossing.js";
import { type Bands, bandsOf, lineOf, pooledCrossing } from "../estimate/pooled.js";
import type { Target } from "../estimate/target.js";
import { findInCounts } from "../estimate/verdict.js";
import type { CurveRun } from "../run/curve-run.js";
import type { Procedure } from "../schedule/procedure.js";
import { aimAt, hasFloor } from "./aim.js";
import { bracketTarget, type Goal, levelsOf, type Outcome } from "./bracket.js";
import { Counter } from "./counter.js";
import { narrowing } from "./messages.js";

/** The heights that the outer bands are aimed at. The lower is dear, so it stays close. */
const [ABOVE, BELOW] = [1.8, -1.2];
const MOST_STEPS = 30;
const [FIRST_BRACKET_FAILURES, SHARP_FAILURES] = [100, 1000];
/** A curve whose target is out of reach is drawn with this share of the cap on work. */
const SKETCH_SHARE = 0.005;

/** The next point to count. */
interface Step {
  height: number;
  failures: number;
}

function nextStep(bands: Bands, precision: number): Step {
  const [above = 0, near = 0, below = 0] = [bands.above, bands.near, bands.below].map((band) => band?.failures);
  if (near < 10) return { height: 0, failures: 20 };
  if (above < Math.max(20, near / 3)) return { height: ABOVE, failures: Math.max(50, near) };
  const crossing = pooledCrossing(bands);
  if (!crossing && (bands.above?.height ?? 0) < (ABOVE + (bands.near?.height ?? 0)) / 2)
    return { height: ABOVE, failures: above };
  if (!crossing)
    return near < below || near < 40 ? { height: 0, failures: near } : { height: BELOW, failures: Math.max(10, below) };
  if (!crossing.late || below < near / 25) return { height: BELOW, failures: Math.max(10, below, near / 15) };
  const missing = near * (1.05 * (reachOf(crossing) / precision) ** 2 - 1);
  return { height: 0, failures: Math.min(3 * near, Math.max(10, near / 8, missing)) };
}

/** Draws as much of the waterfall as is cheap. */
export function* sketch(curve: CurveRun, target: Target): Procedure<Outcome | undefined> {
  if (curve.plan.points.length > 0) return undefined;
  curve.activity = "finding the waterfall";
  return yield* bracketTarget(
    new Counter(curve, target, curve.limits.maxFrames === undefined ? SKETCH_SHARE : 1),
    levelsOf(target, ABOVE),
  );
}

/**
 * Where the channel's range has no room for the outer bands, points go on either side of the crossing in turn, each pair
 * longer than the last, until a chord between them is sure enough.
 */
function* narrowByChord(curve: CurveRun, counter: Counter, { target, precision }: Goal): Procedure<Outcome> {
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const { crossing } = findInCounts(curve.report(), target);
    const reach = reachOf(crossing);
    if (reach <= precision) return "precise";
    if (!crossing) break;
    curve.activity = narrowing(reach, precision);
    const aim = { at: crossing.at + (steps % 2 ? 0.5 : -0.5) * precision, tolerance: precision / 5 };
    const obstacle = yield* counter.count(aim, 0, FIRST_BRACKET_FAILURES * 2 ** (steps / 2));
    if (obstacle) return obstacle === "limit" ? obstacle : "range";
  }
  return "range";
}

/** A chord is a little off on any bent curve, so only a sweep that the user chose may rest on one. */
function* narrow(curve: CurveRun, counter: Counter, goal: Goal): Procedure<Outcome> {
  const { target, precision } = goal;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const report = curve.report();
    const bands = bandsOf(report.points, target, report.link);
    const crossing = curve.plan.points.length > 0 ? findInCounts(report, target).crossing : pooledCrossing(bands);
    const reach = reachOf(crossing);
    if (reach <= precision) return "precise";
    // If a sweep is placed, and a point as long as is allowed has not closed the interval, more of them will not.
    if (curve.plan.points.length > 0 && crossing && reach === Infinity && counter.hasMetCap) return "limit";
    if (hasFloor(counter.observations())) return "floor";
    curve.activity = narrowing(reach, precision);
    const [{ height, failures }, line] = [nextStep(bands, precision), lineOf(bands)];
    const aim = line
      ? { at: line.at - height / line.across, tolerance: 0.1 / line.across }
      : aimAt(height, counter.observations());
    // A point at the target must lie within the precision, however little the curve falls over that.
    if (line && height === 0 && (bands.near?.failures ?? 0) > SHARP_FAILURES)
      aim.tolerance = Math.min(aim.tolerance, precision);
    const obstacle = yield* counter.count(aim, height, failures);
    if (obstacle === "limit") return obstacle;
    if (obstacle)
      return counter.observations().every(({ height }) => height > 0)
        ? "floor"
        : yield* narrowByChord(curve, counter, goal);
  }
  return counter.hasMetCap ? "limit" : "points";
}

export function* placeByCounting(curve: CurveRun, goal: Goal): Procedure<Outcome> {
  const { target, precision, isTerse = curve.plan.points.length > 0 } = goal;
  const counter = new Counter(curve, target);
  const isPrecise = (): boolean => reachOf(findInCounts(curve.report(), target).crossing) <= precision;
  if (isPrecise()) return "precise";
  if (!counter.canReach) return (yield* sketch(curve, target)) ?? "limit";

  curve.activity = "finding the waterfall";
  const stop = yield* bracketTarget(counter, isTerse ? [ABOVE] : levelsOf(target, ABOVE), goal.start);
  const outcome = stop ?? (yield* narrow(curve, counter, goal));
  return isPrecise() ? "precise" : outcome;
}
