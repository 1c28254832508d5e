// A climb changes an interleaver step by step, to rid it of the words that are lighter than a goal. Each batch is one climb.
import type { Random } from "@polarweave/core";
import type { Sums } from "../../schedule/sums.js";
import type { Formula } from "./formulas.js";

/** The lightest words of an interleaver. */
export interface Grade {
  weight: number;
  count: number;
  messageWeight: number;
}

/** An interleaver, and its lightest words as far as a climb has seen. */
export interface Claim extends Grade {
  slots: number[];
  formula?: Formula;
}

export interface ClimbPlan {
  /** What a claim must beat. */
  best: Grade;
  steps: number;
  contentionFree?: number;
}

export const byGrade = (a: Grade, b: Grade): number => b.weight - a.weight || a.count - b.count;

/** A word counts as this many that are heavier by one. */
const RATIO = 2;
const TEMPERATURE = 0.12;

export const costOf = (weight: number, goal: number): number => (weight < goal ? RATIO ** (goal - 1 - weight) : 0);

/** The highest cost at which the next step is taken, by Metropolis's rule on its logarithm. */
export const allowedAfter = (cost: number, random: Random): number =>
  (cost + 1) * (1 - random.float()) ** -TEMPERATURE - 1;

/** An output with which another can change inputs. It is at the same step, or takes from the same memory, so no contention arises. */
export function partnerOf(output: number, permutation: Int32Array, decoders: number, random: Random): number {
  const window = permutation.length / decoders;
  if (random.below(window + decoders) < decoders) return (output % window) + window * random.below(decoders);
  return permutation.indexOf(permutation[output] - (permutation[output] % window) + random.below(window));
}

/** How a climb ended: with a claim if it has one, and with the table that it last had, and its cost. */
export interface Ending {
  claim?: Claim;
  last: number[];
  cost: number;
}

export function packEnding({ claim, last, cost }: Ending): Sums {
  const { formula } = claim ?? {};
  return {
    grade: claim ? [claim.weight, claim.count, claim.messageWeight] : [],
    slots: claim?.slots ?? [],
    arp: formula?.name === "arp" ? [formula.step, ...formula.shifts] : [],
    qpp: formula?.name === "qpp" ? [formula.f1, formula.f2] : [],
    ...{ last, cost },
  };
}

export function unpackEnding(sums: Sums): Ending {
  const { grade, slots, arp, qpp, last } = sums as Record<string, number[]>;
  const [[weight, count, messageWeight], [step, ...shifts], [f1, f2]] = [grade, arp, qpp];
  const formula: Formula | undefined = step ? { name: "arp", step, shifts } : f1 ? { name: "qpp", f1, f2 } : undefined;
  return {
    claim: weight ? { weight, count, messageWeight, slots, formula } : undefined,
    last,
    cost: Number(sums.cost),
  };
}
