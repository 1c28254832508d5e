// Chooses the chain for a trace. States are added one at a time, and each must earn its place by a likelihood-ratio
// test: one that merely follows the noise of the sample can dominate the error rate of words far below what was seen.
import { createRandom } from "@polarweave/core";
import { chainOf, type Logits, quietestFirst } from "../chain.js";
import { independentErrors, withRandomState } from "../starts.js";
import { type ErrorTrace, type GapRuns, gapPairsOf, gapsOf } from "./gaps.js";
import { type Likelihood, likelihoodOf } from "./likelihood.js";
import { maximise } from "./maximise.js";

const STARTS_PER_STATE = 4;
/** Up to this many errors, a second start is taken through the whole trace too. */
const SHORT_TRACE = 3e5;
/** In a longer trace, a state that adds less than this to the log-likelihood of the pairs is not worth its time. */
const LEAST_PAIR_GAIN = 2;

const bestFirst = (fits: Likelihood[]): Likelihood[] => fits.toSorted((a, b) => b.value - a.value || 0);

/** Every start climbs the likelihood of the pairs of gaps, which is cheap, and the best go on to that of the trace. */
function withOneMoreState(smaller: Logits, gaps: GapRuns, pairs: GapRuns, longest: number, wanted: number): Likelihood {
  const states = Math.sqrt(smaller.length) + 1;
  const [ofPairs, ofTrace] = [likelihoodOf(pairs, states), likelihoodOf(gaps, states)];
  const random = createRandom("fit", states);
  const climbed = Array.from({ length: STARTS_PER_STATE * states }, (_, turn) =>
    maximise(ofPairs, withRandomState(smaller, turn, longest, random)),
  );
  const kept = gaps.classes.length <= SHORT_TRACE ? 2 : 1;
  const leaders = bestFirst(climbed).slice(0, 4 * kept);
  if (gaps.classes.length > SHORT_TRACE) {
    const before = maximise(likelihoodOf(pairs, states - 1), smaller);
    if (leaders[0].value < before.value + LEAST_PAIR_GAIN) return ofTrace(leaders[0].logits);
  }
  const finalists = bestFirst(leaders.map(({ logits }) => ofTrace(logits))).slice(0, kept);
  let best = maximise(ofTrace, finalists[0].logits, wanted);
  for (const { logits } of finalists.slice(1))
    [best] = bestFirst([best, maximise(ofTrace, logits, Math.max(wanted, best.value))]);
  return best;
}

/**
 * Makes the quietest state free of errors, unless the trace shows otherwise. A sweep scales only the ways out of that
 * state, so errors that were put there by chance would be a floor under it.
 */
function withoutFloor(fit: Likelihood, gaps: GapRuns): Likelihood {
  const chain = chainOf(fit.logits);
  if (chain.states === 1) return fit;
  const [logits, wanted] = [fit.logits.slice(), fit.value - Math.log(gaps.classes.length) / 2];
  logits[quietestFirst(chain)[0] * (chain.states + 1)] = -Infinity;
  const simpler = maximise(likelihoodOf(gaps, chain.states), logits, wanted);
  return simpler.value > wanted ? simpler : fit;
}

/** The likeliest chain with no more states than the trace supports, and at most `most`. */
export function selectChain(trace: ErrorTrace, most: number): Logits {
  const [gaps, pairs, errors] = [gapsOf(trace), gapPairsOf(trace), trace.positions.length];
  let best = likelihoodOf(gaps, 1)(independentErrors(errors / trace.length));
  let last = best;
  for (let states = 2; states <= most; states++) {
    // BIC's price of a way in and a way out, and never less than chance gains from all the new parameters.
    const wanted = best.value + Math.max(Math.log(errors), states ** 2 - best.logits.length + 5);
    last = withOneMoreState(last.logits, gaps, pairs, trace.length / 100, wanted);
    if (last.value > wanted) best = last;
    else if (states > 2) break;
  }
  return withoutFloor(best, gaps).logits;
}

/** The likeliest chain near this one for another trace. */
export const refitted = (logits: Logits, trace: ErrorTrace): Logits =>
  maximise(likelihoodOf(gapsOf(trace), Math.sqrt(logits.length)), logits).logits;
