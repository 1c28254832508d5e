// A Markov model of errors: its checks, its steady state, and the same model at another mean error rate.
import { InputError } from "@polarweave/core";

const MAX_STATES = 64;
/** Lets a row be written with six digits. */
const ROW_TOLERANCE = 1e-5;
/** Rates that differ by less than this share are the same, since a point's p keeps twelve digits. */
const SAME_RATE = 1e-11;

/** A chain that takes one step a bit. A bit is flipped by the state that it is sent in. */
export interface MarkovModel {
  /** A square matrix, whose row i has the chances of going from state i to each state. State 0 is the quietest. */
  transitions: readonly (readonly number[])[];
  /** The chance of a flip in each state. */
  errors: readonly number[];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const isChance = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 1;
const isOne = (total: number): boolean => Math.abs(total - 1) <= ROW_TOLERANCE;
const rowName = (state: number): string => `row ${state} of transitions (counting from 0)`;

function checkRows(transitions: MarkovModel["transitions"]): void {
  const states = transitions.length;
  for (const [i, row] of transitions.entries()) {
    if (row?.length !== states)
      throw new InputError(`${rowName(i)} must have ${states} entries, one for each row, but has ${row?.length ?? 0}.`);
    const stray = row.findIndex((chance) => !isChance(chance));
    if (stray >= 0) throw new InputError(`${rowName(i)} has ${row[stray]}, which is not a probability from 0 to 1.`);
  }
  const wrong = transitions.findIndex((row) => !isOne(sum(row)));
  if (wrong < 0) return;
  const isTransposed = transitions.every((_, j) => isOne(sum(transitions.map((row) => row[j]))));
  throw new InputError(
    `${rowName(wrong)} adds up to ${Number(sum(transitions[wrong]).toPrecision(9))}, and not to 1.` +
      (isTransposed ? " The columns do, so transpose the matrix." : ""),
  );
}

function checkReturns(transitions: MarkovModel["transitions"]): void {
  const returning = new Set([0]);
  for (const to of returning) for (const [from, row] of transitions.entries()) if (row[to] > 0) returning.add(from);
  const trapped = transitions.findIndex((_, state) => !returning.has(state));
  if (trapped >= 0) throw new InputError(`${rowName(trapped)} never leads back to state 0, so a burst would not end.`);
}

/** Returns the model with rows that add up to exactly 1. */
export function checkModel({ transitions, errors }: MarkovModel): MarkovModel {
  if (!Array.isArray(transitions) || !Array.isArray(errors))
    throw new InputError("a model needs the lists transitions and errors.");
  const states = transitions.length;
  if (states < 1 || states > MAX_STATES)
    throw new InputError(`transitions has ${states} rows, but a model has from 1 to ${MAX_STATES} states.`);
  checkRows(transitions);
  if (errors.length !== states)
    throw new InputError(
      `errors must have ${states} entries, one for each row of transitions, but has ${errors.length}.`,
    );
  const stray = errors.findIndex((chance) => !isChance(chance));
  if (stray >= 0)
    throw new InputError(`errors has ${errors[stray]} for state ${stray}, which is not a probability from 0 to 1.`);
  checkReturns(transitions);
  return { transitions: transitions.map((row: number[]) => row.map((chance) => chance / sum(row))), errors };
}

/**
 * The time spent in each state for each bit in state 0, by the elimination of Grassmann, Taksar and Heyman. It never
 * subtracts, so chances of 1e-15 keep their digits.
 */
function visitsOf({ transitions }: MarkovModel): number[] {
  const rows = transitions.map((row) => [...row]);
  for (let last = rows.length - 1; last > 0; last--) {
    const leaving = sum(rows[last].slice(0, last));
    for (let i = 0; i < last; i++) {
      rows[i][last] /= leaving;
      for (let j = 0; j < last; j++) rows[i][j] += rows[i][last] * rows[last][j];
    }
  }
  const visits = [1];
  for (let j = 1; j < rows.length; j++) visits.push(sum(visits.map((time, i) => time * rows[i][j])));
  return visits;
}

export function steadyStateOf(model: MarkovModel): number[] {
  const visits = visitsOf(model);
  return visits.map((time) => time / sum(visits));
}

export const meanRateOf = (model: MarkovModel): number =>
  sum(steadyStateOf(model).map((share, state) => share * model.errors[state]));

/** To four digits, without leaving the range that it is an end of. */
function roundedInward(end: number, round: (value: number) => number): number {
  const unit = 10 ** (Math.floor(Math.log10(end)) - 3);
  return end && Number((round(Number((end / unit).toPrecision(12))) * unit).toPrecision(4));
}

/** Scales the ways out of state 0, so that bursts keep their shape and the mean error rate is p. */
export function modelAt(model: MarkovModel, p: number): MarkovModel {
  const isAt = (rate: number): boolean => Math.abs(p - rate) <= SAME_RATE * rate;
  const own = meanRateOf(model);
  if (isAt(own)) return model;
  const [[[, ...exits], ...others], [quiet, ...noisy]] = [model.transitions, model.errors];
  const visits = visitsOf(model).slice(1);
  // With the exits scaled by s, p = (quiet + s flips) / (1 + s bits).
  const [bits, flips] = [sum(visits), sum(visits.map((time, i) => time * noisy[i]))];
  const most = 1 / sum(exits);
  const furthest = bits > 0 ? (quiet + most * flips) / (1 + most * bits) : quiet;
  const [low, high] = [Math.min(quiet, furthest), Math.max(quiet, furthest)];
  if (high - low <= SAME_RATE * high)
    throw new InputError(
      `p = ${p} is out of reach: this model has no bursts to scale, and allows only p = ${Number(own.toPrecision(12))}.`,
    );
  if (!(p >= low && p <= high) && !isAt(low) && !isAt(high)) {
    const range = `${roundedInward(low, Math.ceil)} to ${roundedInward(high, Math.floor)}`;
    throw new InputError(`p = ${p} is out of reach: this model allows p from ${range}.`);
  }
  const scale = Math.min(most, Math.max(0, (p - quiet) / (flips - p * bits)));
  const scaled = exits.map((chance) => chance * scale);
  return { transitions: [[Math.max(0, 1 - sum(scaled)), ...scaled], ...others], errors: model.errors };
}
