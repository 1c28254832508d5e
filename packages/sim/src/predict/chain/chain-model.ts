// A channel's chain, checked and made as small as it can be.
import { type ChainStep, type ErrorChain, InputError } from "@polarweave/core";
import { matrixOf } from "./matrix.js";

/** What can happen in one unit of a period: a symbol of the channel, or a stretch of blocks. */
export interface UnitOutcome {
  from: number;
  to: number;
  chance: number;
  /** The slots of the unit that are wrong. */
  wrong: ArrayLike<number>;
}

/** The errors of a period, as a Markov chain that takes one step a unit. */
export interface ErrorModel {
  /** The steady state. */
  start: Float64Array;
  /** By the kind of unit. Kind 0 carries random bits alone. */
  outcomes: ReadonlyMap<number, readonly UnitOutcome[]>;
}

type Steps = readonly ChainStep[];

const MOST_STATES = 4096;
/** Chances that agree to this many digits count as equal when states are lumped. */
const DIGITS = 11;

export const statesIn = (steps: Steps): number => 1 + steps.reduce((most, { from, to }) => Math.max(most, from, to), 0);

export function checkSteps(steps: Steps, symbolBits: number): Steps {
  if (!Array.isArray(steps) || steps.length === 0) throw new InputError("chain() must return a list of steps.");
  const isBelow = (value: number, bound: number): boolean => Number.isInteger(value) && value >= 0 && value < bound;
  for (const step of steps as Steps) {
    const { from, to, errors, chance } = step ?? {};
    if (!isBelow(from, MOST_STATES) || !isBelow(to, MOST_STATES) || !isBelow(errors, 2 ** symbolBits) || !(chance >= 0))
      throw new InputError(
        `its chain has the step ${JSON.stringify(step)}. States go from 0 to at most ${MOST_STATES - 1}, ` +
          `errors from 0 to ${2 ** symbolBits - 1}, and no chance is negative.`,
      );
  }
  const totals = new Float64Array(statesIn(steps));
  for (const { from, chance } of steps) totals[from] += chance;
  const odd = totals.findIndex((total) => !(Math.abs(total - 1) < 1e-6));
  if (odd >= 0)
    throw new InputError(`the steps of its chain from state ${odd} add up to ${totals[odd]}, and not to 1.`);
  return steps.filter(({ chance }) => chance > 0).map((step) => ({ ...step, chance: step.chance / totals[step.from] }));
}

/** Adds up the steps that have the same ends and errors once the states are renumbered. */
export function renumbered(steps: Steps, numbers: readonly number[]): ChainStep[] {
  const joined = new Map<string, ChainStep>();
  for (const { from, to, errors, chance } of steps) {
    const key = `${numbers[from]} ${numbers[to]} ${errors}`;
    joined.set(key, { from: numbers[from], to: numbers[to], errors, chance: chance + (joined.get(key)?.chance ?? 0) });
  }
  return [...joined.values()];
}

/** Joins the states that have the same future in every one of the chains, such as an error and its mirror image. */
export function lumped(chains: readonly Steps[]): Steps[] {
  const ways = Array.from({ length: Math.max(...chains.map(statesIn)) }, () => chains.map((): ChainStep[] => []));
  for (const [i, steps] of chains.entries()) for (const step of steps) ways[step.from][i].push(step);
  const futureOf = (steps: Steps, classes: readonly number[]): string[] =>
    renumbered(steps, classes)
      .map(({ from, to, errors, chance }) => `${from} ${to} ${errors} ${chance.toPrecision(DIGITS)}`)
      .sort();
  for (let classes = ways.map(() => 0); ; ) {
    const futures = ways.map((ofState) => ofState.map((steps) => futureOf(steps, classes)).join("|"));
    const numbers = new Map([...new Set(futures)].map((future, number) => [future, number]));
    const isSettled = numbers.size === new Set(classes).size;
    classes = futures.map((future) => numbers.get(future) as number);
    if (!isSettled) continue;
    const firsts = ways.filter((_, state) => classes.indexOf(classes[state]) === state);
    return chains.map((_, i) =>
      renumbered(
        firsts.flatMap((ofState) => ofState[i]),
        classes,
      ),
    );
  }
}

/** By the elimination of Grassmann, Taksar and Heyman, which never subtracts, and so keeps the smallest chances right. */
export function steadyState(steps: Steps, states = statesIn(steps)): Float64Array {
  const rows = matrixOf(steps, states);
  for (let last = states - 1; last > 0; last--) {
    const leaving = rows[last].subarray(0, last).reduce((sum, chance) => sum + chance, 0);
    if (leaving === 0) throw new InputError("its chain has a state that never leads back to state 0.");
    for (const row of rows.slice(0, last).filter((other) => other[last] > 0)) {
      row[last] /= leaving;
      for (let to = 0; to < last; to++) row[to] += row[last] * rows[last][to];
    }
  }
  const shares = new Float64Array(states).fill(1, 0, 1);
  for (let to = 1; to < states; to++) for (let from = 0; from < to; from++) shares[to] += shares[from] * rows[from][to];
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => share / total);
}

const bitsIn = (mask: number): number[] => [...Array(32 - Math.clz32(mask)).keys()].filter((bit) => (mask >> bit) & 1);

/** For symbols with each of these masks of padding, which are its kinds of unit. */
export function modelOf(chain: ErrorChain, symbolBits: number, paddings: Iterable<number> = []): ErrorModel {
  const kinds = [...new Set([0, ...paddings])];
  const chains = lumped(kinds.map((padding) => checkSteps(chain(padding), symbolBits)));
  const outcomesOf = (steps: Steps): UnitOutcome[] =>
    steps.map(({ errors, ...step }) => ({ ...step, wrong: bitsIn(errors) }));
  return {
    start: steadyState(chains[0], Math.max(...chains.map(statesIn))),
    outcomes: new Map(kinds.map((kind, i) => [kind, outcomesOf(chains[i])])),
  };
}

/** The error rate of the channel's hard decisions on random bits. */
export function rawBerOf({ start, outcomes }: ErrorModel, symbolBits: number): number {
  const steps = outcomes.get(0) ?? [];
  return steps.reduce((sum, { from, chance, wrong }) => sum + start[from] * chance * wrong.length, 0) / symbolBits;
}
