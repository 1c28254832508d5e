// One climb for any two linear codes. The light words of the outer code do not depend on the interleaver, so they are listed once,
// as patterns of its inputs. A swap changes what the inner code sends only for the patterns that hold just one of its two bits.
import { createRandom, type Random } from "@polarweave/core";
import { PADDING } from "@polarweave/core/internal";
import { popcount } from "../../distance/words.js";
import type { Measurement } from "../../measure/measurement.js";
import { allowedAfter, type Claim, type ClimbPlan, costOf, type Ending, packEnding, partnerOf } from "./climb.js";

export interface Pattern {
  bits: number[];
  /** What the outer code sends of it, and the ones of its message. */
  weight: number;
  messageWeight: number;
}

export interface PatternClimbPlan extends ClimbPlan {
  patterns: Pattern[];
  slots: Int32Array;
  /** For each slot, what the inner code sends for a one in it, packed in `width` words. */
  rows: Int32Array;
  width: number;
  /** For each input, the first slot that it may take and the last, which keep the latency. They may run past the period's end. */
  firsts: Int32Array;
  lasts: Int32Array;
}

class Climb {
  readonly #slots: Int32Array;
  readonly #sent: Int32Array;
  readonly #weights: Int32Array;
  #goal: number;
  #cost = 0;

  /** `holders` are the patterns that hold each input. */
  constructor(
    private readonly plan: PatternClimbPlan,
    private readonly holders: number[][],
    private readonly random: Random,
  ) {
    const { patterns, slots, width, best } = plan;
    [this.#slots, this.#sent, this.#goal] = [slots.slice(), new Int32Array(patterns.length * width), best.weight + 1];
    this.#weights = Int32Array.from(patterns, ({ weight }) => weight);
    for (const [slot, bit] of slots.entries()) this.#add(bit, this.#rowOf(slot));
  }

  run(): Ending {
    const [{ steps, patterns, contentionFree = 1 }, random, slots] = [this.plan, this.random, this.#slots];
    let [claim, light] = [undefined as Claim | undefined, this.#recount()];
    for (let step = 0; step < steps; step++) {
      if (light.length === 0) [claim, light] = [this.#claim(), this.#recount()];
      const { bits } = patterns[light[random.below(light.length)]];
      const a = slots.indexOf(bits[random.below(bits.length)]);
      const [b, allowed] = [partnerOf(a, slots, contentionFree, random), allowedAfter(this.#cost, random)];
      if (slots[b] === PADDING || !this.#fits(slots[a], b) || !this.#fits(slots[b], a)) continue;
      this.#swap(a, b);
      if (this.#cost > allowed) this.#swap(a, b);
      else light = this.#recount();
    }
    return {
      claim: light.length === 0 ? this.#claim() : claim,
      last: [...slots],
      cost: this.#cost * costOf(0, this.#goal) ** -1,
    };
  }

  /** Also raises the goal past it. */
  #claim(): Claim {
    const weight = this.#weights.reduce((least, other) => Math.min(least, other));
    const lightest = this.plan.patterns.filter((_, i) => this.#weights[i] === weight);
    this.#goal = weight + 1;
    const messageWeight = lightest.reduce((sum, pattern) => sum + pattern.messageWeight, 0);
    return { weight, count: lightest.length, messageWeight, slots: [...this.#slots] };
  }

  /** Returns the patterns that are below the goal. */
  #recount(): number[] {
    const light: number[] = [];
    for (let i = 0; i < this.#weights.length; i++) if (this.#weights[i] < this.#goal) light.push(i);
    this.#cost = light.reduce((sum, i) => sum + costOf(this.#weights[i], this.#goal), 0);
    return light;
  }

  #fits(bit: number, slot: number): boolean {
    const { firsts, lasts, slots } = this.plan;
    return (slot < firsts[bit] ? slot + slots.length : slot) <= lasts[bit];
  }

  #rowOf(slot: number): Int32Array {
    const { rows, width } = this.plan;
    return rows.subarray(slot * width, (slot + 1) * width);
  }

  #swap(a: number, b: number): void {
    const [slots, other] = [this.#slots, this.#rowOf(b)];
    const change = this.#rowOf(a).map((word, i) => word ^ other[i]);
    for (const slot of [a, b]) this.#add(slots[slot], change);
    [slots[a], slots[b]] = [slots[b], slots[a]];
  }

  #add(bit: number, row: Int32Array): void {
    const [{ width, patterns }, sent, weights] = [this.plan, this.#sent, this.#weights];
    for (const pattern of this.holders[bit] ?? []) {
      let { weight } = patterns[pattern];
      for (let i = 0, at = pattern * width; i < width; i++, at++) {
        sent[at] ^= row[i];
        weight += popcount(sent[at]);
      }
      this.#cost += costOf(weight, this.#goal) - costOf(weights[pattern], this.#goal);
      weights[pattern] = weight;
    }
  }
}

export const patternClimb: Measurement<PatternClimbPlan> = {
  bind(_, plan) {
    const holders = Array.from(plan.firsts, (): number[] => []);
    for (const [i, { bits }] of plan.patterns.entries()) for (const bit of bits) holders[bit].push(i);
    return ({ seed, number }, sums) => {
      Object.assign(sums, packEnding(new Climb(plan, holders, createRandom("climb", seed, number)).run()));
    };
  },
};
