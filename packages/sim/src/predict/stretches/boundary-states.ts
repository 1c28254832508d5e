// The states of a channel's chain at both ends of a stretch. They are hidden, so they are drawn from their chances given
// the errors of its hard decisions.
import type { ChainStep, ErrorChain, Random } from "@polarweave/core";
import { groupBy } from "../../estimate/group-by.js";
import { checkSteps, lumped, renumbered, steadyState } from "../chain/chain-model.js";
import { drawIndex } from "../chain/draw.js";
import { type Matrix, matrixOf, Powers, rowTimes } from "../chain/matrix.js";

export interface StretchShape {
  /** The channel's symbols in a stretch, with the bit of a block, as `block * n + bit`, that each slot carries. */
  slots: Int32Array;
  symbolBits: number;
}

/** The rare states together have less than this share of the time that is spent on wrong symbols. */
const RARE_SHARE = 3e-3;
/** A state is brief if after one stretch the chances of the states are within this of the steady ones. */
const BRIEF = 1e-3;

export const isSteady = (chances: Float64Array, start: Float64Array): boolean =>
  chances.every((chance, state) => Math.abs(chance - start[state]) <= BRIEF);

/** A sample says little of states that are rare. Those that are also brief are taken for the worst of the others. */
function withoutRareStates(chains: readonly (readonly ChainStep[])[], symbols: number): (readonly ChainStep[])[] {
  const start = steadyState(chains[0]);
  const later = new Powers(matrixOf(chains[0], start.length)).of(2 ** Math.floor(Math.log2(symbols)));
  const isBrief = (state: number): boolean => isSteady(later[state], start);
  const erring = new Float64Array(start.length);
  for (const { from, errors, chance } of chains[0]) if (errors) erring[from] += chance;
  const dropped = new Set<number>();
  let left = RARE_SHARE * erring.reduce((sum, chance, state) => sum + chance * start[state], 0);
  for (const state of [...start.keys()]
    .slice(1)
    .filter(isBrief)
    .sort((a, b) => start[a] - start[b])) {
    left -= start[state];
    if (left >= 0) dropped.add(state);
  }
  const kept = [...start.keys()].filter((state) => !dropped.has(state));
  const worst = kept.reduce((a, b) => (erring[b] > erring[a] ? b : a));
  const numbers = [...start.keys()].map((state) => kept.indexOf(kept.includes(state) ? state : worst));
  return chains.map((steps) =>
    renumbered(
      steps.filter(({ from }) => kept.includes(from)),
      numbers,
    ),
  );
}

/** The chains of one channel at several values, with the same states. */
export const chainsForStretches = (
  chains: readonly ErrorChain[],
  { slots, symbolBits }: StretchShape,
): (readonly ChainStep[])[] =>
  withoutRareStates(lumped(chains.map((chain) => checkSteps(chain(0), symbolBits))), slots.length / symbolBits);

/** The chances of a stretch's errors, from state to state. */
class Likelihood {
  readonly #byErrors = new Map<number, Matrix>();
  readonly #clean: Powers;
  readonly #none: Matrix;

  constructor(
    steps: readonly ChainStep[],
    states: number,
    private readonly symbols: number,
    isBackward = false,
  ) {
    const turned = steps.map((step) => (isBackward ? { ...step, from: step.to, to: step.from } : step));
    for (const same of groupBy(turned, ({ errors }) => errors))
      this.#byErrors.set(same[0].errors, matrixOf(same, states));
    this.#none = matrixOf([], states);
    this.#clean = new Powers(this.#byErrors.get(0) ?? this.#none);
  }

  /** Takes `row` through the stretch in place. It is rescaled on the way, and the logarithm of the scale is returned. */
  through(
    row: Float64Array,
    errors: readonly (readonly [symbol: number, mask: number])[],
    spare: Float64Array,
  ): number {
    let [next, logScale] = [0, 0];
    const times = (matrix: Matrix): void => {
      rowTimes(row, matrix, spare);
      let total = 0;
      for (let i = 0; i < row.length; i++) total += spare[i];
      // Errors that the chain cannot make come from a state that was left out, and tell nothing.
      if (total === 0) return;
      for (let i = 0; i < row.length; i++) row[i] = spare[i] / total;
      logScale += Math.log(total);
    };
    const pass = (symbols: number): void => {
      for (const part of [symbols & 31, symbols & 992, symbols & ~1023]) if (part > 0) times(this.#clean.of(part));
    };
    for (const [symbol, mask] of errors) {
      pass(symbol - next);
      times(this.#byErrors.get(mask) ?? this.#none);
      next = symbol + 1;
    }
    pass(this.symbols - next);
    return logScale;
  }
}

export class BoundaryStates {
  readonly states: number;
  readonly #start: Float64Array;
  readonly #forward: Likelihood;
  readonly #backward: Likelihood;
  readonly #wanted?: Likelihood;
  readonly #rows: Float64Array[];

  /** The stretches come from the chain `sampled`. With `wanted` they are weighed so as to stand for that one. */
  constructor(
    private readonly symbols: number,
    sampled: readonly ChainStep[],
    wanted?: readonly ChainStep[],
  ) {
    this.#start = steadyState(sampled);
    this.states = this.#start.length;
    [this.#forward, this.#backward] = [false, true].map(
      (isBackward) => new Likelihood(sampled, this.states, symbols, isBackward),
    );
    this.#wanted = wanted && new Likelihood(wanted, this.states, symbols);
    this.#rows = [0, 1].map(() => new Float64Array(this.states));
  }

  /** `errors` are in the order of their symbols. */
  draw(errors: readonly (readonly [number, number])[], random: Random): { from: number; to: number; weight: number } {
    const [{ states }, [row, spare]] = [this, this.#rows];
    if (states === 1 && !this.#wanted) return { from: 0, to: 0, weight: 1 };
    const mirrored = errors.map(([symbol, mask]) => [this.symbols - 1 - symbol, mask] as const).reverse();
    this.#backward.through(row.fill(1), mirrored, spare);
    const from = drawIndex(states, (state) => this.#start[state] * row[state], random);
    const logScale = this.#forward.through(row.fill(0).fill(1, from, from + 1), errors, spare);
    const to = drawIndex(states, (state) => row[state], random);
    if (!this.#wanted) return { from, to, weight: 1 };
    const sampled = row[to];
    const logRatio = this.#wanted.through(row.fill(0).fill(1, from, from + 1), errors, spare) - logScale;
    return { from, to, weight: (Math.exp(logRatio) * row[to]) / sampled };
  }
}
