import { InputError } from "@polarweave/core";
import { chainOf, errorRateOf, leaving, type MarkovModel, modelOf, steadyState, withCopiedState } from "../chain.js";
import { driftOf, type FitBin, gapAgreement, wordAgreement, wordBitsFor } from "./agreement.js";
import type { ErrorTrace } from "./gaps.js";
import { periodOf } from "./period.js";
import { refitted, selectChain } from "./select.js";

/** How a chain is fitted to a trace. */
export interface TraceFitOptions {
  /** The states of the model, from 1 to 6. The default is as many as the trace supports, up to 4. */
  states?: number;
}

/** A model of a trace, and how well it fits. */
export interface TraceFit {
  model: MarkovModel;
  /** The states that the trace supports. If more were asked for, the others are copies that change nothing. */
  supportedStates: number;
  /** The bits of the trace, and how many were wrong. */
  length: number;
  errors: number;
  /** The model's mean bit error rate. */
  rawBer: number;
  /** About how often the trace entered the state that it entered least. It is null for one state. */
  fewestVisits: number | null;
  /** False if any bin of `heldOut` disagrees, or if there is a drift, a period or a one-off event. */
  isGood: boolean;
  /** If the error rate drifts: its lowest and highest value among the eighths of the trace. */
  drift: [number, number] | null;
  /** If errors recur at a fixed distance: that distance, in bits. */
  period: number | null;
  /** The trace entered a state only once or twice, so the model rests on an event that cannot be tested. */
  hasOneOff: boolean;
  /** The last bits of the trace, against the model as fitted to the others. */
  heldOut: {
    length: number;
    /** The right bits between one error and the next. */
    gaps: FitBin[];
    wordBits: number;
    /** The wrong bits in a word of `wordBits`, for the words that have any. */
    errorsPerWord: FitBin[];
  };
}

const LEAST_ERRORS = 100;
const LEAST_VISITS = 3;
const [USUAL_STATES, MOST_STATES] = [4, 6];

function checkTrace({ positions, length }: ErrorTrace): void {
  if (!Number.isSafeInteger(length) || length < 1)
    throw new InputError(`The length of a trace must be a whole number of bits, from 1 to 9e15, not ${length}.`);
  for (let i = 0; i < positions.length; i++) {
    if (Number.isInteger(positions[i]) && positions[i] > (i > 0 ? positions[i - 1] : -1) && positions[i] < length)
      continue;
    throw new InputError(
      `Error ${i} of the trace is at ${positions[i]}. Positions must be whole numbers that ascend, from 0 to ${length - 1}.`,
    );
  }
  if (positions.length < LEAST_ERRORS)
    throw new InputError(`A fit needs at least ${LEAST_ERRORS} errors, and the trace has ${positions.length}.`);
  if (positions.length === length) throw new InputError("Every bit of the trace is wrong, so there is nothing to fit.");
}

/**
 * Fits a model for the `markov` channel to measured errors, by maximum likelihood, and tests it on the last quarter of
 * the trace. The same trace always gives the same model. Bad input, or fewer than 100 errors, throws an InputError.
 *
 * @example
 * const { model, isGood } = fitTrace({ positions, length: 1e12 });
 */
export function fitTrace(trace: ErrorTrace, { states }: TraceFitOptions = {}): TraceFit {
  if (states !== undefined && !(Number.isInteger(states) && states >= 1 && states <= MOST_STATES))
    throw new InputError(`states must be a whole number from 1 to ${MOST_STATES}, not ${states}.`);
  checkTrace(trace);
  const { positions, length } = trace;
  const logits = selectChain(trace, states ?? USUAL_STATES);
  const chain = chainOf(logits);
  let model = modelOf(chain);
  while (model.errors.length < (states ?? 0)) model = withCopiedState(model);

  // At least half of the errors are fitted to, wherever they lie.
  const split = Math.max(Math.ceil(0.75 * length), positions[positions.length >> 1]);
  const fitted = positions.subarray(0, positions.findLastIndex((position) => position < split) + 1);
  const [tested, wordBits] = [chainOf(refitted(logits, { positions: fitted, length: split })), wordBitsFor(trace)];
  const [gaps, errorsPerWord] = [gapAgreement(tested, trace, split), wordAgreement(tested, trace, split, wordBits)];
  const [drift, visits] = [driftOf(trace), steadyState(chain).map((share, i) => length * share * leaving(chain, i))];
  const [period, fewestVisits] = [periodOf(trace), chain.states > 1 ? Math.round(Math.min(...visits)) : null];
  const hasOneOff = fewestVisits !== null && fewestVisits < LEAST_VISITS;
  return {
    model,
    supportedStates: chain.states,
    length,
    errors: positions.length,
    rawBer: errorRateOf(chain),
    fewestVisits,
    isGood: !drift && !period && !hasOneOff && [...gaps, ...errorsPerWord].every(({ agrees }) => agrees),
    drift: drift ?? null,
    period: period ?? null,
    hasOneOff,
    heldOut: { length: length - split, gaps, wordBits, errorsPerWord },
  };
}
