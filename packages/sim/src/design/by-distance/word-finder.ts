// The searches for light words of two trellises in parallel, from the cheapest to the dearest, so that most candidates fail soon.
import { BranchAndBound, partsOf } from "../../distance/trellis/branch-and-bound.js";
import { PairChains } from "../../distance/trellis/pair-chains.js";
import {
  crossingsOf,
  FAR,
  type ParallelTrellises,
  sortAcross,
  type Visit,
} from "../../distance/trellis/weighted-trellis.js";
import { cached } from "../../predict/cached.js";
import { costOf, type Grade } from "./climb.js";

/** The quick search finds every word with so many ones in its message, and the close one goes on through the others. */
const [QUICK_ONES, CLOSE_ONES] = [3, [5, FAR]];
const CLOSE_WORK = 5e7;
/** A formula repeats its words, so the searches from its first few steps find nearly every kind. */
const FIRST_STEPS = 16;
/** A chain whose pairs overlap can be lighter than their sum, so a close search follows chains this much further. */
const OVERLAP = 6;
const MOST_REMEMBERED = 64;

export class WordFinder {
  /** The messages of the words that the last `cost` met. */
  met: Int32Array[] = [];
  /** Messages that only a close search has found, which the quick one then tries too. */
  #remembered: Int32Array[] = [];
  readonly #chains: PairChains;
  readonly #searches = new Map<string, BranchAndBound>();
  readonly #paths = new Map<number, Int32Array[]>();
  readonly #sorted: Int32Array;

  constructor(private readonly join: ParallelTrellises) {
    this.#chains = new PairChains(join);
    this.#sorted = new Int32Array(join.trellises[0].k);
  }

  forget(): void {
    this.#remembered = [];
  }

  /** Of the words below the goal that are quick to find, or Infinity once that is past `most`. A formula has a `cycle`. */
  cost(permutation: Int32Array, goal: number, most: number, cycle = 0): number {
    const k = permutation.length;
    let cost = 0;
    const visit: Visit = (weight, message) => {
      cost += costOf(weight, goal);
      if (cost <= most) this.met.push(message.slice());
      return cost > most;
    };
    this.met = [];
    const first = Math.min(k, 2 * cycle);
    if (
      first > 0 &&
      (!this.#chains.search(permutation, goal - 1, visit, 0, first) || cost * k > 2 * first * (most + 1))
    )
      return Infinity;
    const isWhole =
      this.#searchPaths(permutation, goal - 1, visit) &&
      this.#chains.search(permutation, goal - 1, visit, first) &&
      this.#recall(permutation, goal, visit);
    return isWhole ? cost : Infinity;
  }

  /** The lightest words that a close search finds, or nothing as soon as they show that it does not beat `best`. */
  grade(permutation: Int32Array, best: Grade): Grade | undefined {
    for (let limit = best.weight; ; limit++) {
      const [seen, grade] = [new Set<string>(), { weight: limit, count: 0, messageWeight: 0 }];
      const visit: Visit = (weight, message) => {
        if (seen.size === seen.add(message.join()).size) return false;
        this.#remembered = [message.slice(), ...this.#remembered.slice(0, MOST_REMEMBERED)];
        grade.count += weight < limit ? Infinity : 1;
        grade.messageWeight += message.length;
        return grade.count >= (limit === best.weight ? best.count : Infinity);
      };
      const isBeaten = (): boolean => limit === best.weight && grade.count >= best.count;
      this.#chains.search(permutation, limit + OVERLAP, (weight, message) => weight <= limit && visit(weight, message));
      this.#searchPaths(permutation, limit, visit);
      for (const ones of CLOSE_ONES) if (!isBeaten()) this.#searchClosely(permutation, limit, ones, visit);
      if (isBeaten() || grade.count === Infinity) return undefined;
      if (grade.count > 0) return grade;
    }
  }

  #searchPaths(permutation: Int32Array, limit: number, visit: Visit): boolean {
    const [{ trellises, shared }, crossings, sorted] = [this.join, crossingsOf(permutation), this.#sorted];
    const lists = cached(this.#paths, limit, () => new BranchAndBound(this.join, limit, QUICK_ONES).listPaths());
    for (let side = 0; side < 2; side++) {
      const [list, crossing, trellis] = [lists[side], crossings[side], trellises[1 - side]];
      for (let at = 0; at < list.length; at += 2 + list[at + 1]) {
        const own = list[at];
        const count = list[at + 1];
        const left = limit - own - shared * count;
        sortAcross(list, count, crossing, sorted, at + 2);
        const other = trellis.weightOf(sorted, count, left);
        if (other > left || other < own + side) continue;
        const message = side === 0 ? list.subarray(at + 2, at + 2 + count) : sorted.subarray(0, count);
        if (visit(limit - left + other, message)) return false;
      }
    }
    return true;
  }

  /** Both codes take turns, from their first steps and then from their last, in case the work runs out. */
  #searchClosely(permutation: Int32Array, limit: number, ones: number, visit: Visit): void {
    const [search, counts] = [this.#searchFor(limit, ones), this.join.trellises.map(partsOf)];
    [search.work, search.mostWork] = [0, CLOSE_WORK];
    for (let turn = 0; turn < Math.max(...counts); turn++) {
      for (const [side, count] of counts.entries()) {
        const part = side * counts[0] + (turn < FIRST_STEPS ? turn : count - 1 + FIRST_STEPS - turn);
        if (turn < count && !search.search(permutation, visit, part, part + 1)) return;
      }
    }
  }

  #recall(permutation: Int32Array, goal: number, visit: Visit): boolean {
    const [{ trellises, shared }, [inverse]] = [this.join, crossingsOf(permutation)];
    return !this.#remembered.some((message) => {
      const { length } = message;
      sortAcross(message, length, inverse, this.#sorted);
      const weight =
        shared * length + trellises[0].weightOf(message, length) + trellises[1].weightOf(this.#sorted, length);
      return weight < goal && length > QUICK_ONES && visit(weight, message);
    });
  }

  #searchFor(limit: number, ones: number): BranchAndBound {
    for (const [key, search] of this.#searches) if (Math.abs(search.limit - limit) > 2) this.#searches.delete(key);
    return cached(this.#searches, `${limit} ${ones}`, () => new BranchAndBound(this.join, limit, ones));
  }
}
