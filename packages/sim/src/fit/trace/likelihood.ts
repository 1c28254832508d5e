// The log-likelihood of a chain and its gradient, by the forward and backward passes, which take one step a gap.
import { chainOf, type Logits, stateAfterError } from "../chain.js";
import { dot } from "../matrices.js";
import { GapMatrices } from "./gap-matrices.js";
import type { GapRuns } from "./gaps.js";

export interface Likelihood {
  logits: Logits;
  value: number;
  gradient: Float64Array;
  /** For each logit, about how many events decide it. That is the curvature if the states could be seen. */
  events: Float64Array;
}

const DIFFERENCE = 1e-6;

class Passes {
  readonly matrices: GapMatrices;
  /** The chance of each state before each gap of a run, given the gaps so far. */
  private readonly forward: Float64Array;
  /** 1 over the scaled chance of each gap, given those before it. */
  private readonly inverses: Float64Array;
  private readonly backward: Float64Array;
  private readonly later: Float64Array;

  constructor(
    private readonly gaps: GapRuns,
    private readonly states: number,
  ) {
    const longest = Math.min(gaps.run, gaps.classes.length);
    this.matrices = new GapMatrices(gaps.lengths, states);
    this.forward = new Float64Array((longest + 1) * states);
    this.inverses = new Float64Array(longest);
    this.backward = new Float64Array(states);
    this.later = new Float64Array(states);
  }

  /** Returns the log-likelihood of a run. */
  runForward(first: number, count: number, start: Float64Array, logScales: Float64Array): number {
    const { states, forward, inverses } = this;
    const { values, offsets } = this.matrices;
    const { classes } = this.gaps;
    let logarithm = 0;
    let chance = 1;
    for (let i = 0; i < states; i++) forward[i] = start[i];
    for (let n = 0, at = 0; n < count; n++, at += states) {
      const matrix = offsets[classes[first + n]];
      let total = 0;
      for (let j = 0; j < states; j++) {
        let entry = 0;
        for (let i = 0; i < states; i++) entry += forward[at + i] * values[matrix + i * states + j];
        forward[at + states + j] = entry;
        total += entry;
      }
      const inverse = 1 / total;
      for (let j = 0; j < states; j++) forward[at + states + j] *= inverse;
      inverses[n] = inverse;
      logarithm += logScales[classes[first + n]];
      chance *= total;
      if (chance < 1e-100 || chance > 1e100) {
        logarithm += Math.log(chance);
        chance = 1;
      }
    }
    return logarithm + Math.log(chance);
  }

  /** Adds the run's slopes to those of the matrices and of the start. */
  runBackward(first: number, count: number, weight: number, startSlopes: Float64Array): void {
    const { states, forward, inverses, backward, later } = this;
    const { values, slopes, offsets } = this.matrices;
    const { classes } = this.gaps;
    for (let j = 0; j < states; j++) backward[j] = weight;
    for (let n = count - 1; n >= 0; n--) {
      let at = offsets[classes[first + n]];
      for (let j = 0; j < states; j++) later[j] = backward[j] * inverses[n];
      for (let i = 0; i < states; i++) {
        const before = forward[n * states + i];
        let entry = 0;
        for (let j = 0; j < states; j++, at++) {
          entry += values[at] * later[j];
          slopes[at] += before * later[j];
        }
        backward[i] = entry;
      }
    }
    for (let i = 0; i < states; i++) startSlopes[i] += backward[i];
  }
}

/** The likelihood of chains of one size. */
export function likelihoodOf(gaps: GapRuns, states: number): (logits: Logits) => Likelihood {
  const [passes, { classes, run, weights }] = [new Passes(gaps, states), gaps];
  return (logits) => {
    const chain = chainOf(logits);
    const [start, startSlopes] = [stateAfterError(chain), new Float64Array(states)];
    const logScales = passes.matrices.compute(chain);
    let value = 0;
    for (let first = 0, r = 0; first < classes.length; first += run, r++) {
      const count = Math.min(run, classes.length - first);
      const weight = weights ? weights[r] : 1;
      value += weight * passes.runForward(first, count, start, logScales);
      passes.runBackward(first, count, weight, startSlopes);
    }
    const { right, wrong } = passes.matrices.expectedSteps();
    const [gradient, events] = [logits.slice(), logits.slice()];
    for (let i = 0; i < states; i++) {
      let [bits, errors] = [0, 0];
      for (let at = i * states; at < (i + 1) * states; at++) {
        bits += right[at] + wrong[at];
        errors += wrong[at];
      }
      for (let j = 0, at = i * states; j < states; j++, at++) {
        const taken = i === j ? errors : right[at] + wrong[at];
        const chance = i === j ? chain.errors[i] : chain.transitions[at];
        const moved = logits.slice();
        moved[at] += DIFFERENCE;
        const ofStart = (dot(stateAfterError(chainOf(moved)), startSlopes) - dot(start, startSlopes)) / DIFFERENCE;
        gradient[at] = taken - bits * chance + ofStart;
        events[at] = Math.max(taken * (1 - taken / bits) || 0, bits * chance * (1 - chance));
      }
    }
    return { logits, value: Number.isFinite(value + dot(gradient, gradient)) ? value : -Infinity, gradient, events };
  };
}
