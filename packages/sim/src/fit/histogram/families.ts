// Searches the small chains: for those that fit a histogram best, and then, among all that fit,
// for those with the lowest and highest uncorrectable rate. That is the profile-likelihood interval.
import { createRandom } from "@polarweave/core";
import { bisect } from "@polarweave/core/internal";
import { chainOf, type Logits, quietestFirst } from "../chain.js";
import { sum } from "../matrices.js";
import { independentErrors, pairedErrors, withRandomState, withRareState } from "../starts.js";
import { minimise } from "./least-squares.js";
import { type Demands, type Trial, trialOf, uncorrectableOf } from "./misfit.js";

/** For each number of states. Three states get up to `MOST_STARTS` while none fits. */
const [STARTS, MOST_STARTS] = [12, 60];
/** The starts with four states, by the symbols between the errors of a pair. */
const PAUSES = [0.3, 1, 4];
/** A start first fits loosely, which leads it past the local minima of a close fit. */
const LOOSE_TOLERANCES = [0.1, 0.003];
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
  const closer = (from: Logits, tolerance: number): Logits => {
    const pull = (logits: Logits): Float64Array => logits.map((logit, i) => PULL * (logit - from[i]) || 0);
    const residualsOf = (logits: Logits): Float64Array =>
      Float64Array.of(...trialOf(logits, { ...demands, tolerance }).residuals, ...pull(logits));
    return minimise(residualsOf, from, 40);
  };
  const tolerances = [...LOOSE_TOLERANCES.filter((loose) => loose > demands.tolerance), demands.tolerance];
  return trialOf(tolerances.reduce(closer, start), demands);
}

/**
 * The local best fits with one, two and three states, each from the best down. If none has a misfit within `most`, those
 * with four states follow.
 */
export function fitFamilies(demands: Demands, most: number): Trial[][] {
  const { counts, patterns } = demands;
  const bits = sum(counts.map((count) => count ?? 0)) * patterns.symbols * patterns.symbolBits;
  const rate = sum(counts.map((count, k) => k * (count ?? 0))) / bits;
  const [random, longest] = [createRandom("fit"), 30 * patterns.symbols * patterns.spacing];
  const grown = (logits: Logits, turn: number): Logits => withRandomState(logits, turn, longest, random);
  const one = fitFrom(independentErrors(rate), demands);
  const two = bestFirst(Array.from({ length: STARTS }, (_, turn) => fitFrom(grown(one.logits, turn), demands)));
  const three: Trial[] = [];
  const hasFit = (): boolean => [one, ...two, ...three].some(({ misfit }) => misfit <= most);
  for (let turn = 0; turn < (hasFit() ? STARTS : MOST_STARTS); turn++) {
    // The best two states may be a compromise that no third can mend, so half of the starts are wholly new.
    const smaller = turn % 6 < 3 ? two[Math.floor(turn / 6)].logits : grown(one.logits, 0);
    three.push(fitFrom(grown(smaller, turn), demands));
  }
  const families = [[one], two, bestFirst(three).slice(0, STARTS)];
  if (hasFit()) return families;
  return [
    ...families,
    bestFirst(PAUSES.map((pause) => fitFrom(pairedErrors(rate, pause * patterns.spacing), demands))),
  ];
}

/** The same fits, under other demands. */
export const refitFamilies = (families: Trial[][], demands: Demands): Trial[][] =>
  families.map((family) => bestFirst(family.map(({ logits }) => fitFrom(logits, demands))));

/** Frees the quietest state of errors if that fits as well, since they would be a floor under any sweep of the model. */
export function withoutFloor(trial: Trial, demands: Demands): Trial {
  const chain = chainOf(trial.logits);
  if (chain.states === 1) return trial;
  const simpler = fitFrom(trial.logits.with(quietestFirst(chain)[0] * (chain.states + 1), -Infinity), demands);
  return simpler.misfit < trial.misfit + 1 ? simpler : trial;
}

/**
 * The model with one more state, as common as it can be without spoiling the fit. A search by slopes cannot find such a
 * state from nothing. It holds dense bursts, or a raised rate for a few words or for many, and is near the limit on outages.
 */
export function withHiddenStates({ logits, misfit }: Trial, demands: Demands): Trial[] {
  const { symbols, symbolBits, spacing, corrects } = demands.patterns;
  const [raised, word] = [(0.9 * (corrects + 0.5)) / (symbols * symbolBits), symbols * spacing];
  const shapes = [
    { error: 0.5, stay: (corrects + 1) * spacing },
    { error: raised, stay: 3 * word },
    { error: raised, stay: 1000 * word },
  ];
  return shapes.map((shape) => {
    const at = (logEntering: number): Trial =>
      trialOf(withRareState(logits, { ...shape, entering: Math.exp(logEntering) }), demands);
    return at(bisect(-45, -5, 8, (logEntering) => at(logEntering).misfit < misfit + 1)[0]);
  });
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
