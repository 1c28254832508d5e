// The errors of a decision-feedback equaliser as a Markov chain. Levels are numbered from the lowest.
import type { ChainStep, Random } from "@polarweave/core";
import { gaussianBetween, LEAST_CHANCE } from "./gaussian.js";

/** An equalised link at one Es/N0. */
export interface Equaliser {
  /** The bits of a symbol: 1 or 2. */
  width: number;
  /** Half the distance between neighbouring levels, in deviations of the noise. */
  amplitude: number;
  /** The last is not 0. */
  taps: number[];
  precode: boolean;
}

/** All of the past that the next errors depend on. */
export interface Past {
  /** The level sent less the level decided, for the latest symbols, from the newest. */
  misses: number[];
  /** The level last sent. It matters only with precoding, and is 0 without. */
  sent: number;
}

/** A step, for one level of the data. */
interface Outcome extends ChainStep {
  label: number;
}

/** The bits of each level, by the width of a symbol. They are those of `awgn`. */
const LABELS = [[], [1, 0], [3, 2, 0, 1]];
/** The chance of any state moves by less than this in the last step toward the steady state. */
const SETTLED = 1e-14;

/** The states are those that can be reached from state 0, in which no recent decision was wrong. */
export class DfeChain {
  readonly #states: Past[] = [];
  readonly #outcomes: Outcome[] = [];
  readonly #steps = new Map<number, ChainStep[]>();
  #steady: Float64Array | undefined;

  constructor(private readonly equaliser: Equaliser) {
    const { width, amplitude, taps, precode } = equaliser;
    const [labels, top] = [LABELS[width], 2 ** width - 1];
    const memory = Math.max(taps.length, Number(precode));
    const numbers = new Map<string, number>();
    const numberOf = (past: Past): number => {
      const key = `${past.sent} ${past.misses}`;
      if (!numbers.has(key)) numbers.set(key, this.#states.push(past) - 1);
      return numbers.get(key) as number;
    };
    numberOf({ misses: new Array(memory).fill(0), sent: 0 });
    for (const [from, past] of this.#states.entries()) {
      const interference = taps.reduce((sum, tap, i) => sum + tap * past.misses[i], 0);
      for (const [level, label] of labels.entries()) {
        const sent = (level - past.sent) & top;
        /** The noise that puts the sample at the threshold above a level. */
        const above = (decided: number): number => amplitude * (2 * (decided - sent - interference) + 1);
        for (let decided = 0; decided <= top; decided++) {
          const chance = gaussianBetween(
            decided > 0 ? above(decided - 1) : -Infinity,
            decided < top ? above(decided) : Infinity,
          );
          if (chance < LEAST_CHANCE) continue;
          const output = precode ? (decided + past.sent - past.misses[0]) & top : decided;
          const to = numberOf({ misses: [sent - decided, ...past.misses].slice(0, memory), sent: precode ? sent : 0 });
          this.#outcomes.push({ from, to, errors: label ^ labels[output], chance, label });
        }
      }
    }
  }

  /** The steps for a symbol whose `padding` bits are 0. */
  steps(padding: number): ChainStep[] {
    const steps = this.#steps.get(padding) ?? this.#merged(padding);
    this.#steps.set(padding, steps);
    return steps;
  }

  /** A state drawn from the steady state of random data. */
  draw(random: Random): Past {
    this.#steady ??= this.#steadyState();
    let left = random.float();
    for (let state = 0; state < this.#states.length; state++) {
      left -= this.#steady[state];
      if (left < 0) return this.#states[state];
    }
    return this.#states[0];
  }

  #merged(padding: number): ChainStep[] {
    const labels = LABELS[this.equaliser.width];
    const choices = labels.filter((label) => (label & padding) === 0).length;
    const steps = new Map<number, ChainStep>();
    for (const { from, to, errors, chance, label } of this.#outcomes) {
      if (label & padding) continue;
      const key = (from * this.#states.length + to) * labels.length + errors;
      steps.set(key, { from, to, errors, chance: (steps.get(key)?.chance ?? 0) + chance / choices });
    }
    return [...steps.values()];
  }

  /** This soon settles, since an outermost level on the side of the interference is decided rightly from any state. */
  #steadyState(): Float64Array {
    const steps = this.steps(0);
    let shares = Float64Array.from(this.#states, (_, state) => Number(state === 0));
    for (let change = 1; change > SETTLED; ) {
      const next = new Float64Array(shares.length);
      for (const { from, to, chance } of steps) next[to] += shares[from] * chance;
      const total = next.reduce((sum, share) => sum + share);
      change = 0;
      for (let state = 0; state < next.length; state++) {
        next[state] /= total;
        change = Math.max(change, Math.abs(next[state] - shares[state]));
      }
      shares = next;
    }
    return shares;
  }
}
