// BFGS, with a backtracking line search. Its first step is about that of Baum-Welch, which alone takes thousands.
import { bounded, type Logits } from "../chain.js";
import { applied, dot } from "../matrices.js";
import type { Likelihood } from "./likelihood.js";

const MOST_STEPS = 300;
/** In any one logit. */
const LONGEST_STEP = 2;
/** Progress is judged over so many steps. */
const WINDOW = 6;
/** A gain in log-likelihood that is not worth having. */
const NEGLIGIBLE = 0.05;

function firstInverse({ events }: Likelihood): Float64Array {
  const inverse = new Float64Array(events.length ** 2);
  for (const [i, count] of events.entries()) inverse[i * events.length + i] = 1 / (count + 0.1);
  return inverse;
}

function update(inverse: Float64Array, step: Float64Array, fall: Float64Array): void {
  const [size, curvature, image] = [step.length, dot(step, fall), applied(fall, inverse)];
  if (!(curvature > 0)) return;
  const factor = 1 + dot(fall, image) / curvature;
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++)
      inverse[i * size + j] += (factor * step[i] * step[j] - step[i] * image[j] - image[i] * step[j]) / curvature;
}

/** Climbs to a local maximum. It gives up sooner if it is far too slow to reach the log-likelihood `wanted`. */
export function maximise(likelihood: (logits: Logits) => Likelihood, start: Logits, wanted = -Infinity): Likelihood {
  let at = likelihood(start);
  let [inverse, isFresh] = [firstInverse(at), true];
  const values = [at.value];
  while (values.length <= MOST_STEPS && at.value > -Infinity) {
    const { logits, gradient, value } = at;
    const direction = applied(gradient, inverse);
    const slope = dot(direction, gradient);
    let [scale, next] = [Math.min(1, LONGEST_STEP / Math.max(...direction.map(Math.abs))), at];
    for (let tries = 0; tries < 6 && next === at && slope > 1e-6; tries++, scale /= 4) {
      const tried = likelihood(logits.map((logit, i) => bounded(logit + scale * direction[i])));
      if (tried.value > value + 1e-4 * scale * slope) next = tried;
    }
    if (next === at) {
      if (isFresh) break;
      [inverse, isFresh] = [firstInverse(at), true];
      continue;
    }
    const step = next.logits.map((logit, i) => logit - logits[i] || 0);
    const fall = next.gradient.map((entry, i) => gradient[i] - entry);
    update(inverse, step, fall);
    [at, isFresh] = [next, false];
    values.push(at.value);
    const gain = at.value - (values.at(-1 - WINDOW) ?? -Infinity);
    if (gain < Math.max(NEGLIGIBLE, (wanted - at.value) / 30)) break;
  }
  return at;
}
