// Places a curve by simulation: down its waterfall, and then point after point in the three bands around the target.
import { type Bands, bandsOf, lineOf, pooledCrossing } from "../results/pooled.js";
import type { Target } from "../results/target.js";
import { findInCounts } from "../results/verdict.js";
import type { CurveRun } from "../run/curve-run.js";
import type { Course } from "../run/job.js";
import { reachOf } from "../statistics/crossing.js";
import { aimAt, hasFloor } from "./aim.js";
import { Counter } from "./counter.js";
import { descend, type Goal, levelsOf, type Outcome } from "./descent.js";
import { narrowing } from "./words.js";

/** The heights that the outer bands are aimed at. The lower is dear, so it stays close. */
const [ABOVE, BELOW] = [1.8, -1.2];
const MOST_STEPS = 30;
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
  if (!crossing)
    return near < below || near < 40 ? { height: 0, failures: near } : { height: BELOW, failures: Math.max(10, below) };
  if (!crossing.late || below < near / 25) return { height: BELOW, failures: Math.max(10, below, near / 15) };
  const missing = near * (1.05 * (reachOf(crossing) / precision) ** 2 - 1);
  return { height: 0, failures: Math.min(3 * near, Math.max(10, near / 8, missing)) };
}

/** Draws as much of the waterfall as is cheap. */
export function* sketch(curve: CurveRun, target: Target): Course<Outcome | undefined> {
  if (curve.plan.points.length > 0) return undefined;
  curve.activity = "finding the waterfall";
  return yield* descend(
    new Counter(curve, target, curve.limits.maxFrames === undefined ? SKETCH_SHARE : 1),
    levelsOf(target, ABOVE),
  );
}

export function* placeByCounting(curve: CurveRun, goal: Goal): Course<Outcome> {
  const { target, precision, isTerse = curve.plan.points.length > 0 } = goal;
  const counter = new Counter(curve, target, goal.share);
  const reach = (): number => reachOf(findInCounts(curve.report(), target).crossing);
  if (reach() <= precision) return "precise";
  if (!counter.canReach()) return (yield* sketch(curve, target)) ?? "limit";

  curve.activity = "finding the waterfall";
  const stop = yield* descend(counter, isTerse ? [ABOVE] : levelsOf(target, ABOVE), goal.start);
  if (stop) return stop;

  for (let steps = 0; reach() > precision; steps++) {
    if (hasFloor(counter.sightings())) return "floor";
    curve.activity = narrowing(reach(), precision);
    const { points, link } = curve.report();
    const bands = bandsOf(points, target, link);
    const [{ height, failures }, line] = [nextStep(bands, precision), lineOf(bands)];
    const slope = line?.slopes[1];
    const aim =
      line && slope ? { at: line.at - height / slope, tolerance: 0.1 / slope } : aimAt(height, counter.sightings());
    const obstacle = steps < MOST_STEPS ? yield* counter.count(aim, height, failures) : "limit";
    if (obstacle === "end" && counter.sightings().every((sighting) => sighting.height > 0)) return "floor";
    if (obstacle) return "limit";
  }
  return "precise";
}
