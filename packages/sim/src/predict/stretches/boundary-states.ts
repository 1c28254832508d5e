// The states of a channel's chain at both ends of a stretch. They are hidden, so they are drawn from their chances given
// the errors of its hard decisions.
import type { ChainStep, ErrorChain, Random } from "@polarweave/core";
import { groupBy } from "../../estimate/group-by.js";
import { checkSteps, lumped, renumbered, steadyState } from "../chain/chain-model.js";
import { drawIndex } from "../chain/draw.js";
import { type Matrix, matrixOf, Powers, rowTimes } from "../chain/matrix.js";

/** Past this many states, those that a sample would hardly meet are taken for the worst of the others. */
const MANY_STATES = 12;
const RARE_SHARE = 1e-5;

function withoutRareStates(chains: readonly (readonly ChainStep[])[]): (readonly ChainStep[])[] {
  const start = steadyState(chains[0]);
  if (start.length <= MANY_STATES) return [...chains];
  const erring = matrixOf(
    chains[0].filter(({ errors }) => errors),
    start.length,
  ).map((row) => row.reduce((a, b) => a + b));
  const least = RARE_SHARE * erring.reduce((sum, chance, state) => sum + chance * start[state], 0);
  const kept = [...start.keys()].filter((state) => state === 0 || start[state] >= least);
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
export const chainsForStretches = (chains: readonly ErrorChain[], symbolBits: number): (readonly ChainStep[])[] =>
  withoutRareStates(lumped(chains.map((chain) => checkSteps(chain(0), symbolBits))));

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
