// One climb for two trellises in parallel: among formulas, or by swapping the entries of a table.
import { createRandom, type Random } from "@polarweave/core";
import { spreadOf } from "@polarweave/core/internal";
import type { Parallel } from "../../distance/tasks/trellises.js";
import { parallelTrellises } from "../../distance/trellis/weighted-trellis.js";
import type { Measurement } from "../../measure/measurement.js";
import { allowedAfter, type Claim, type ClimbPlan, type Ending, type Grade, packEnding, partnerOf } from "./climb.js";
import { changed, cyclesFor, type Formula, randomArp, randomQpp, tabulate } from "./formulas.js";
import { WordFinder } from "./word-finder.js";

/** A climb on a table starts from `permutation`. */
export interface TrellisClimbPlan extends ClimbPlan, Parallel {
  isOnTable: boolean;
}

/** The share of a climb that draws formulas at random, before it changes the best of them. */
const DRAWING = 1 / 4;
/** One climb in so many is among quadratic polynomials, of which there are few. */
const CLIMBS_PER_QPP = 32;
/** A close search takes as long as thousands of steps. */
const MOST_CLOSE_SEARCHES = 24;

/**
 * A candidate needs a spread of this share of √k, where the most is √(2k). Short cycles make an iterative decoder fail
 * far above the floor of its codewords.
 */
const LEAST_SPREAD = 0.8;

interface Candidate {
  permutation: Int32Array;
  formula?: Formula;
  cost: number;
  words: Int32Array[];
}

class Climb {
  #best: Grade;
  #claim?: Claim;
  #current: Candidate;
  #closeSearches = 0;

  constructor(
    private readonly plan: TrellisClimbPlan,
    private readonly finder: WordFinder,
    private readonly random: Random,
  ) {
    finder.forget();
    this.#best = plan.best;
    this.#current = { permutation: plan.permutation, cost: Infinity, words: [] };
    if (plan.isOnTable) this.#current = this.#weigh(this.#current, Infinity);
  }

  run(isQuadratic: boolean): Ending {
    const [{ steps, isOnTable, contentionFree = 1, permutation }, random] = [this.plan, this.random];
    const cycles = cyclesFor(permutation.length / contentionFree);
    const cycle = cycles[random.below(cycles.length)];
    const wanted = Math.floor(LEAST_SPREAD * Math.sqrt(permutation.length));
    const leastSpread = isOnTable ? Math.min(wanted, spreadOf(permutation) ?? 0) : wanted;
    let lowest = this.#current;
    for (let step = 0; step < steps && this.#closeSearches < MOST_CLOSE_SEARCHES; step++) {
      const isDrawn = !isOnTable && (isQuadratic || step < DRAWING * steps || !this.#current.formula);
      const next = isOnTable ? this.#swapped() : this.#byFormula(isDrawn, isQuadratic, cycle);
      if ((spreadOf(next.permutation) ?? 0) < leastSpread) continue;
      const weighed = this.#weigh(next, isDrawn ? this.#current.cost : allowedAfter(this.#current.cost, random));
      if (weighed.cost < Infinity) this.#current = weighed;
      if (weighed.cost === 0) {
        this.#grade(weighed, 0);
        this.#current = lowest = this.#weigh(weighed, Infinity);
      } else if (weighed.cost < lowest.cost) lowest = weighed;
    }
    if (!isOnTable && lowest.cost < 4 * this.#best.count) this.#grade(lowest, this.#best.count);
    return { claim: this.#claim, last: [...lowest.permutation], cost: Math.min(lowest.cost, Number.MAX_VALUE) };
  }

  #byFormula(isDrawn: boolean, isQuadratic: boolean, cycle: number): Omit<Candidate, "cost" | "words"> {
    const [{ random }, old, permutation] = [this, this.#current.formula, this.plan.permutation.slice()];
    const k = permutation.length;
    const drawn = (): Formula => (isQuadratic ? randomQpp(k, random) : randomArp(k, cycle, random));
    const formula = old?.name === "arp" && !isDrawn ? changed(old, k, random) : drawn();
    tabulate(formula, permutation);
    return { permutation, formula };
  }

  /** Moves one bit of a light word. */
  #swapped(): Pick<Candidate, "permutation"> {
    const [{ random }, { words }, permutation] = [this, this.#current, this.#current.permutation.slice()];
    const word = words[random.below(words.length)] ?? permutation;
    const a = permutation.indexOf(word[random.below(word.length)]);
    const b = partnerOf(a, permutation, this.plan.contentionFree ?? 1, random);
    [permutation[a], permutation[b]] = [permutation[b], permutation[a]];
    return { permutation };
  }

  #weigh({ permutation, formula }: Omit<Candidate, "cost" | "words">, most: number): Candidate {
    const cycle = formula?.name === "arp" ? formula.shifts.length : 0;
    const cost = this.finder.cost(permutation, this.#best.weight + 1, most, cycle);
    return { permutation, formula, cost, words: this.finder.met };
  }

  /** It is claimed if it has a greater distance than the best, or the same with fewer words than `count`. */
  #grade({ permutation, formula }: Candidate, count: number): void {
    this.#closeSearches++;
    const { weight } = this.#best;
    const toBeat = count > 0 ? { ...this.#best, count } : { weight: weight + 1, count: Infinity, messageWeight: 0 };
    const grade = this.finder.grade(permutation, toBeat);
    if (grade) [this.#best, this.#claim] = [grade, { ...grade, slots: [...permutation], formula }];
  }
}

export const trellisClimb: Measurement<TrellisClimbPlan> = {
  bind(_, plan) {
    const finder = new WordFinder(parallelTrellises(plan.outer, plan.inner, plan.positions));
    return ({ seed, number }, sums) => {
      const climb = new Climb(plan, finder, createRandom("climb", seed, number));
      Object.assign(sums, packEnding(climb.run(number % CLIMBS_PER_QPP === 0)));
    };
  },
};
