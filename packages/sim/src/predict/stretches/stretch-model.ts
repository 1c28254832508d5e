// A sample of stretches as a chain that takes one step a stretch.

import type { ChainStep } from "@polarweave/core";
import { type ErrorModel, statesIn, steadyState, type UnitOutcome } from "../chain/chain-model.js";
import { type Matrix, matrixOf, productOf } from "../chain/matrix.js";
import { isSteady, type StretchShape } from "./boundary-states.js";
import { GROUPS, HEAD, type StretchSampling } from "./stretch-sampling.js";

/** The sums of stretch-sampling.ts, over all its batches. */
export interface StretchSample {
  mended: number[];
  squares: number[];
  failed: Float64Array;
}

/** From state to state: the chances of a stretch with no error, and of one with errors. `erring` sums the rows of the latter. */
export interface CleanChances {
  clean: Matrix;
  struck: Matrix;
  erring: Float64Array;
}

export function cleanChancesOf(steps: readonly ChainStep[], { slots, symbolBits }: StretchShape): CleanChances {
  const states = statesIn(steps);
  let clean: Matrix = matrixOf(
    [...Array(states).keys()].map((from) => ({ from, to: from, chance: 1 })),
    states,
  );
  let struck = matrixOf([], states);
  const [any, byCarried] = [matrixOf(steps, states), new Map<number, Matrix[]>()];
  for (let first = 0; first < slots.length; first += symbolBits) {
    const carried = slots
      .subarray(first, first + symbolBits)
      .reduce((mask, bit, i) => (bit < 0 ? mask : mask | (1 << i)), 0);
    const [right, wrong] =
      byCarried.get(carried) ??
      [false, true].map((isWrong) =>
        matrixOf(
          steps.filter(({ errors }) => Boolean(errors & carried) === isWrong),
          states,
        ),
      );
    byCarried.set(carried, [right, wrong]);
    const newly = productOf(clean, wrong);
    struck = productOf(struck, any).map((row, from) => row.map((chance, to) => chance + newly[from][to]));
    clean = productOf(clean, right);
  }
  return { clean, struck, erring: Float64Array.from(struck, (row) => row.reduce((sum, chance) => sum + chance)) };
}

export interface StateStratum {
  chance: number;
  /** The share of it that one sampled stretch stands for. */
  resolution: number;
  /** Its states tell of all the stretch, and not only of its ends, as when one burst may last throughout. */
  isLasting: boolean;
}

const NONE: ArrayLike<number> = new Float64Array(0);

const weightOf = (outcomes: readonly UnitOutcome[]): number => outcomes.reduce((sum, { chance }) => sum + chance, 0);

function withTotal(outcomes: readonly UnitOutcome[], total: number): UnitOutcome[] {
  const weight = weightOf(outcomes);
  return outcomes.map(({ from, to, chance, wrong }) => ({ from, to, chance: (chance / weight) * total, wrong }));
}

/**
 * The chain tells exactly how often a stretch with errors leads from one state to another. Each such pair is a stratum,
 * and the sample tells only what becomes of the stretches within it.
 */
export class StretchModel implements ErrorModel {
  readonly start: Float64Array;
  readonly outcomes: Map<number, UnitOutcome[]>;
  readonly strata: StateStratum[];
  /** By stratum and group, with their weights as chances. */
  readonly #sampled: UnitOutcome[][][];
  readonly #clean: Matrix;

  constructor(steps: readonly ChainStep[], sampling: StretchSampling, { mended, squares, failed }: StretchSample) {
    const [{ clean, struck }, states] = [cleanChancesOf(steps, sampling), statesIn(steps)];
    [this.start, this.#clean] = [steadyState(steps), clean];
    this.#sampled = squares.map((_, stratum) =>
      Array.from({ length: GROUPS }, (__, group) => {
        const chance = mended[stratum * GROUPS + group];
        return chance > 0 ? [{ from: Math.floor(stratum / states), to: stratum % states, chance, wrong: NONE }] : [];
      }),
    );
    for (let at = 0; at < failed.length; at += HEAD + failed[at + HEAD - 1]) {
      const [group, from, to, chance] = [failed[at], failed[at + 1], failed[at + 2], failed[at + 3]];
      const wrong = failed.subarray(at + HEAD, at + HEAD + failed[at + HEAD - 1]);
      if (chance > 0) this.#sampled[from * states + to][group].push({ from, to, chance, wrong });
    }
    const isBrief = clean.map((row, from) =>
      isSteady(
        row.map((chance, to) => chance + struck[from][to]),
        this.start,
      ),
    );
    this.strata = this.#sampled.map((groups, stratum) => {
      const [from, to] = [Math.floor(stratum / states), stratum % states];
      return {
        chance: struck[from][to],
        resolution: Math.min(1, squares[stratum] / weightOf(groups.flat()) ** 2 || 1),
        isLasting: !isBrief[from] || !isBrief[to] || struck[from][to] > 2 * this.start[to],
      };
    });
    this.outcomes = new Map([[0, this.#outcomesFrom((groups) => withTotal(groups.flat(), 1))]]);
  }

  /** As one group has them. Where a stratum is too small for every group to have some, this is the linear part of that. */
  outcomesOfGroup(group: number): UnitOutcome[] {
    return this.#outcomesFrom((groups) => {
      if (groups.every(({ length }) => length > 0)) return withTotal(groups[group], 1);
      const share = (GROUPS * weightOf(groups[group])) / weightOf(groups.flat());
      return [...withTotal(groups[group], share), ...withTotal(groups.flat(), 1 - share)];
    });
  }

  #outcomesFrom(sharesOf: (groups: UnitOutcome[][]) => UnitOutcome[]): UnitOutcome[] {
    const states = this.start.length;
    return this.#sampled.flatMap((groups, stratum) => {
      const [from, to, { chance }] = [Math.floor(stratum / states), stratum % states, this.strata[stratum]];
      // A stratum that the sample never met counts as harmless here, and not at the interval's upper end.
      const outcomes = groups.some(({ length }) => length > 0)
        ? sharesOf(groups)
        : [{ from, to, chance: 1, wrong: NONE }];
      for (const outcome of outcomes) outcome.chance *= chance;
      return [{ from, to, chance: this.#clean[from][to], wrong: NONE }, ...outcomes];
    });
  }
}
