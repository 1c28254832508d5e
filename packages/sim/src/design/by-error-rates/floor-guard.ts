// A design can gain at the target by giving up what lies below it. So it is also tried where the given link is far below the target.
import type { Rates } from "../../estimate/rates.js";
import { intervalOf, type Target } from "../../estimate/target.js";
import { payloadPerSymbol } from "../../plan/sweep.js";
import { hasLongPeriod } from "../../predict/splitting/splitting-prediction.js";
import { methodNameFor } from "../../predict/table.js";
import type { CurveRun } from "../../run/curve-run.js";
import { finish, type Procedure } from "../../schedule/procedure.js";
import { aimAt } from "../../search/aim.js";
import { ROUGH } from "../../search/by-prediction.js";
import { ChannelAxis } from "../../search/channel-axis.js";
import { observationsOf } from "../../search/close-counts.js";

/** The share of the target that the given link is to have there. */
const DEPTH = 0.01;
const [FAILURES, COUNTED_BITS, UNSEEN_WORDS] = [30, 2e9, 3.7];

/** Roughly predicted where a method can see a floor, and otherwise counted. */
function* ratesAt(curve: CurveRun, at: number, { measure }: Target): Procedure<Rates | undefined> {
  const point = new ChannelAxis(curve.plan).pointNear({ at, tolerance: 0.01 }, []);
  if (!point) return undefined;
  curve.activity = "looking for a floor";
  const method = methodNameFor(curve.plan);
  if (method && !(method === "splitting" && hasLongPeriod(point))) {
    const run = curve.addPrediction(point, true);
    yield* run.improve({ measures: [measure], ends: [0], ...ROUGH });
    return run.summary;
  }
  const maxFrames = curve.limits.maxFrames ?? (COUNTED_BITS / point.batch.channelBits) * point.batch.frames;
  const run = curve.addPoint(point, { minErrors: FAILURES, maxFrames }, false);
  yield* finish(run);
  return curve.summaryOf(run);
}

/** False if `after` is surely worse there than `before`, at the same Eb/N0 or p. Nothing if too little could be seen. */
export function* holdsFloor(before: CurveRun, after: CurveRun, target: Target): Procedure<boolean | undefined> {
  const seen = observationsOf(before, target);
  if (seen.length === 0) return undefined;
  const { at } = aimAt(Math.log(DEPTH), seen);
  const [from, to] = [before, after].map(({ plan }) => payloadPerSymbol(plan.example.link));
  const shift = before.plan.channel.plugin.parameter === "p" ? 0 : 10 * Math.log10(to / from);
  const own = yield* ratesAt(after, at + shift, target);
  if (!own) return undefined;
  const [low, high] = intervalOf(own, target);
  // A floor is made of single words, so a count that has none bounds it by its words, and not by its periods.
  const bound = "frames" in own && own.fer === 0 ? UNSEEN_WORDS / Number(own.frames) : high;
  if (low <= DEPTH * target.rate) return bound <= target.rate || undefined;
  const other = yield* ratesAt(before, at, target);
  return other && low <= intervalOf(other, target)[1];
}
