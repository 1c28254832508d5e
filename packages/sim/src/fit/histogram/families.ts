// Searches the chains of one, two and three states: for those that fit a histogram best, and then, among all that fit,
// for those with the lowest and highest uncorrectable rate. That is the profile-likelihood interval.
import { createRandom } from "@polarweave/core";
import type { Logits } from "../chain.js";
import { sum } from "../matrices.js";
import { independentErrors, withRandomState } from "../starts.js";
import { minimise } from "./least-squares.js";
import { type Demands, type Trial, trialOf, uncorrectableOf } from "./misfit.js";

/** For two states, and for three. */
const STARTS = [9, 12];
/** A start first fits loosely, which leads it past the local minima of a close fit. */
const LOOSE_TOLERANCE = 0.1;
/** Where the counts leave a logit free, this weak pull keeps it near its start. */
const PULL = 0.05;
/** The residual of a rate that is e times the one aimed at. */
const AIM = 30;
/** The ends of the interval are found to within this, in the logarithm. */
const SHORTEST_STRIDE = 0.04;
/** A rate below this is of no interest. */
const LEAST_RATE = 1e-60;

const bestFirst = (trials: Trial[]): Trial[] => trials.toSorted((a, b) => a.misfit - b.misfit || 0);

function fitFrom(start: Logits, demands: Demands): Trial {
  const closer = (from: Logits, tolerance: number, steps: number): Logits => {
    const pull = (logits: Logits): Float64Array => logits.map((logit, i) => PULL * (logit - from[i]));
    const residualsOf = (logits: Logits): Float64Array =>
      Float64Array.of(...trialOf(logits, { ...demands, tolerance }).residuals, ...pull(logits));
    return minimise(residualsOf, from, steps);
  };
  return trialOf(closer(closer(start, LOOSE_TOLERANCE, 25), demands.tolerance, 40), demands);
}

/** The local best fits with one, two and three states, each from the best down. */
export function fitFamilies(demands: Demands): Trial[][] {
  const { counts, patterns } = demands;
  const bits = sum(counts.map((count) => count ?? 0)) * patterns.symbols * patterns.symbolBits;
  const rate = sum(counts.map((count, k) => k * (count ?? 0))) / bits;
  const [random, longest] = [createRandom("fit"), 10 * patterns.symbols * patterns.spacing];
  const families = [[fitFrom(independentErrors(rate), demands)]];
  for (const length of STARTS) {
    const smaller = families[families.length - 1];
    const startOf = (turn: number): Logits =>
      withRandomState(smaller[Math.floor(turn / 6) % smaller.length].logits, turn, longest, random);
    families.push(bestFirst(Array.from({ length }, (_, turn) => fitFrom(startOf(turn), demands))));
  }
  return families;
}

/** From a model that fits, strides up or down in the logarithm of the rate for as long as some model still fits there. */
function furthestFrom(start: Trial, sign: number, record: number, limit: number, demands: Demands): number {
  const heightOf = (trial: Trial): number => sign * Math.log(Math.max(LEAST_RATE, uncorrectableOf(trial)));
  let [at, stride, hasFailed] = [start, 0.5, false];
  while (stride >= SHORTEST_STRIDE) {
    const aim = heightOf(at) + stride;
    const residualsOf = (logits: Logits): Float64Array => {
      const trial = trialOf(logits, demands);
      return Float64Array.of(...trial.residuals, AIM * (heightOf(trial) - aim));
    };
    const next = trialOf(minimise(residualsOf, at.logits, 15, (at.misfit + limit) / 2), demands);
    const hasMoved = next.misfit <= limit && heightOf(next) > aim - stride / 2;
    if (hasMoved) at = next;
    // A search that has stopped far short of another's record will not pass it.
    else if (aim + stride < record) break;
    hasFailed ||= !hasMoved;
    stride = hasFailed && !hasMoved ? stride / 2 : hasFailed ? stride : Math.min(4, stride * 2);
  }
  return heightOf(at);
}

/** The range of the uncorrectable rate over the chains whose misfit is within `limit`, searched from those of `starts` that are. */
export function rangeOf(starts: Trial[], limit: number, demands: Demands): [number, number] {
  const fitting = starts.filter(({ misfit }) => misfit <= limit);
  const [low, high] = [-1, 1].map((sign) => {
    let record = -Infinity;
    for (const start of fitting) record = Math.max(record, furthestFrom(start, sign, record, limit, demands));
    // The true end lies within the last stride that failed.
    return Math.exp(sign * (record + 2 * SHORTEST_STRIDE));
  });
  return [low <= LEAST_RATE ? 0 : low, Math.min(1, high)];
}
