// Levenberg and Marquardt's method, with slopes by differences and Transtrum and Sethna's geodesic acceleration. The
// models that fit a histogram lie along thin curved valleys, which plain steps follow only very slowly.
import { bounded, type Logits } from "../chain.js";
import { dot, solve } from "../matrices.js";

export type Residuals = (logits: Logits) => Float64Array;

const DIFFERENCE = 1e-6;
/** In any one logit. */
const LONGEST_STEP = 2;
/** The part of a step at which its curvature is measured. */
const PROBE = 0.1;

const moved = (logits: Logits, step: Float64Array, scale: number): Logits =>
  logits.map((logit, i) => bounded(logit + scale * step[i]));

/** Lowers the sum of the squared residuals until it is below `enough`, stops falling, or has taken `steps` steps. */
export function minimise(residualsOf: Residuals, start: Logits, steps: number, enough = 0): Logits {
  let [logits, residuals, damping, slowSteps] = [start, residualsOf(start), 1, 0];
  for (let taken = 0; taken < steps && slowSteps < 3; taken++) {
    const cost = dot(residuals, residuals);
    if (!(cost > enough)) break;
    const slopes = [...logits].map((logit, i) =>
      residualsOf(logits.with(i, logit + DIFFERENCE)).map((residual, r) => (residual - residuals[r]) / DIFFERENCE),
    );
    const normal = Float64Array.from(slopes.flatMap((a) => slopes.map((b) => dot(a, b))));
    let gain = 0;
    for (let tries = 0; tries < 14 && gain === 0; tries++) {
      const damped = normal.map((entry, at) => entry + (at % (logits.length + 1) === 0 ? damping : 0));
      const against = (errors: Float64Array): Float64Array =>
        solve(
          damped,
          Float64Array.from(slopes, (slope) => -dot(slope, errors)),
        );
      const step = against(residuals);
      damping *= 4;
      if (!step.every((entry) => Math.abs(entry) <= LONGEST_STEP)) continue;
      const curvature = residualsOf(moved(logits, step, PROBE)).map((residual, r) => {
        const linear = slopes.reduce((total, slope, i) => total + slope[r] * step[i], 0);
        return ((residual - residuals[r]) / PROBE - linear) / PROBE;
      });
      const bend = against(curvature);
      const next = moved(moved(logits, step, 1), bend, dot(bend, bend) < dot(step, step) ? 1 : 0);
      const tried = residualsOf(next);
      if (dot(tried, tried) < cost)
        [logits, residuals, gain, damping] = [next, tried, cost - dot(tried, tried), Math.max(1e-4, damping / 20)];
    }
    if (gain === 0) break;
    slowSteps = gain < 0.01 + 0.005 * cost ? slowSteps + 1 : 0;
  }
  return logits;
}
