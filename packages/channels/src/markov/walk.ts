import type { ChainStep, Random } from "@polarweave/core";
import { type MarkovModel, steadyStateOf } from "./model.js";

/** Where steps are more often eventful than this, it is quicker to draw each than to draw the time to the next. */
const BUSY = 0.25;

/** Each way of going on from each state, with and without a flip. */
export function stepsOf({ transitions, errors }: MarkovModel): ChainStep[] {
  return transitions
    .flatMap((row, from) =>
      row.flatMap((chance, to) => [
        { from, to, errors: 0, chance: chance * (1 - errors[from]) },
        { from, to, errors: 1, chance: chance * errors[from] },
      ]),
    )
    .filter(({ chance }) => chance > 0);
}

/** Draws one of several outcomes by their weights. */
class Choice {
  readonly #bounds: Float64Array;

  constructor(weights: readonly number[]) {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    let below = 0;
    this.#bounds = Float64Array.from(weights, (weight) => {
      below += weight;
      return below / total;
    });
  }

  draw(random: Random): number {
    const bounds = this.#bounds;
    if (bounds.length === 1) return 0;
    const uniform = random.float();
    let outcome = 0;
    while (uniform >= bounds[outcome]) outcome++;
    return outcome;
  }
}

interface State {
  /** The logarithm of the chance that a bit is passed over, being right and leaving the state as it is. */
  logOfQuiet?: number;
  steps: ChainStep[];
  choice: Choice;
}

function stateOf(all: ChainStep[]): State {
  const events = all.filter(({ from, to, errors }) => from !== to || errors);
  const eventful = events.reduce((sum, { chance }) => sum + chance, 0);
  const steps = (eventful > BUSY ? all : events).toSorted((a, b) => b.chance - a.chance);
  const logOfQuiet = eventful > BUSY ? undefined : Math.log1p(-eventful);
  return { logOfQuiet, steps, choice: new Choice(steps.map(({ chance }) => chance)) };
}

/** Walks a model from one flip or change of state to the next, so a frame costs only as much as those. */
export class MarkovWalk {
  readonly #states: State[];
  readonly #steady: Choice;

  constructor(model: MarkovModel) {
    const steps = stepsOf(model);
    this.#states = model.errors.map((_, state) => stateOf(steps.filter(({ from }) => from === state)));
    this.#steady = new Choice(steadyStateOf(model));
  }

  /** The state of the first bit of a period. */
  start(random: Random): number {
    return this.#steady.draw(random);
  }

  /** Goes through `bits` bits, and returns the state of the next one. */
  walk(first: number, bits: number, random: Random, flip: (position: number) => void): number {
    let state = first;
    for (let at = 0; at < bits; at++) {
      const { logOfQuiet, steps, choice } = this.#states[state];
      if (steps.length === 0) break;
      if (logOfQuiet !== undefined) at += Math.floor(Math.log1p(-random.float()) / logOfQuiet);
      if (at >= bits) break;
      const { to, errors } = steps[choice.draw(random)];
      if (errors) flip(at);
      state = to;
    }
    return state;
  }
}
