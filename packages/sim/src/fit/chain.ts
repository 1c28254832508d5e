// A hidden Markov chain of bit errors: as it is written, as it is computed with, and as it is optimised.
import { steadyState as steadyStateOfSteps } from "../predict/chain/chain-model.js";
import { applied, dot, solve, sum } from "./matrices.js";

/** What the `markov` channel reads. A bit is flipped by the state that it is sent in. */
export interface MarkovModel {
  /** Row i holds the chances of going from state i to each state. State 0 has the longest wait for an error. */
  transitions: number[][];
  /** The chance of a flip in each state. */
  errors: number[];
}

export interface Chain {
  states: number;
  transitions: Float64Array;
  errors: Float64Array;
  /** The chance of each step with a right bit, and with a wrong one. */
  right: Float64Array;
  wrong: Float64Array;
}

/**
 * A chain's free parameters, as a square matrix. The diagonal holds the log odds of an error in each state, and entry
 * (i, j) is ln(P(i to j) / P(i to i)). An entry of -Infinity is a chance that stays 0.
 */
export type Logits = Float64Array;

/** No finite logit goes past this, so that every state can be reached and left. */
const MAX_LOGIT = 45;

export const bounded = (logit: number): number =>
  logit === -Infinity ? logit : Math.max(-MAX_LOGIT, Math.min(MAX_LOGIT, logit));

export function chainOf(logits: Logits): Chain {
  const states = Math.sqrt(logits.length) | 0;
  const [transitions, right, wrong] = [logits.slice(), logits.slice(), logits.slice()];
  const errors = new Float64Array(states);
  for (let i = 0; i < states; i++) {
    const [row, odds] = [i * states, Math.exp(logits[i * states + i])];
    let total = 0;
    errors[i] = odds / (1 + odds);
    for (let j = 0; j < states; j++) {
      transitions[row + j] = i === j ? 1 : Math.exp(logits[row + j]);
      total += transitions[row + j];
    }
    for (let at = row; at < row + states; at++) {
      transitions[at] /= total;
      right[at] = transitions[at] / (1 + odds);
      wrong[at] = transitions[at] * errors[i];
    }
  }
  return { states, transitions, errors, right, wrong };
}

export function steadyState({ states, transitions }: Chain): Float64Array {
  const steps = [...transitions].map((chance, at) => ({
    from: Math.floor(at / states),
    to: at % states,
    errors: 0,
    chance,
  }));
  return steadyStateOfSteps(steps, states);
}

export const errorRateOf = (chain: Chain): number => dot(steadyState(chain), chain.errors);

/** The chance of each state for the bit that follows an error. */
export function stateAfterError(chain: Chain): Float64Array {
  const chances = applied(steadyState(chain), chain.wrong);
  const total = sum(chances);
  return chances.map((chance) => chance / total);
}

/** The chance that a step leaves a state. */
export const leaving = ({ states, transitions }: Chain, state: number): number =>
  sum(transitions.subarray(state * states, (state + 1) * states).filter((_, to) => to !== state));

/** The states, from that with the longest mean wait for an error to that with the shortest. */
export function quietestFirst(chain: Chain): number[] {
  const { states, right, errors } = chain;
  const matrix = right.map((chance) => -chance);
  for (const [i, error] of errors.entries()) matrix[i * states + i] = error + (1 - error) * leaving(chain, i);
  const waits = solve(matrix, new Float64Array(states).fill(1));
  return [...waits.keys()].sort((a, b) => waits[b] - waits[a]);
}

export function modelOf(chain: Chain): MarkovModel {
  const order = quietestFirst(chain);
  return {
    transitions: order.map((from) => order.map((to) => chain.transitions[from * chain.states + to])),
    errors: order.map((state) => chain.errors[state]),
  };
}

/** The same errors from one more state: the last state is split into two that behave alike. */
export function withCopiedState({ transitions, errors }: MarkovModel): MarkovModel {
  const last = errors.length - 1;
  const rows = transitions.map((row) => [...row.slice(0, last), row[last] / 2, row[last] / 2]);
  return { transitions: [...rows, [...rows[last]]], errors: [...errors, errors[last]] };
}
