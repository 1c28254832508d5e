import type { TrellisStructure } from "@polarweave/core/internal";
import type { Join } from "../../link/blueprint.js";
import type { Measurement } from "../../measure/measurement.js";
import { BranchAndBound } from "../trellis/branch-and-bound.js";
import { PairChains } from "../trellis/pair-chains.js";
import { countPaths, listPaths } from "../trellis/single.js";
import { parallelTrellises, WeightedTrellis } from "../trellis/weighted-trellis.js";
import { Lightest, packWords, Tally } from "../words.js";

export interface TrellisPlan {
  structure: TrellisStructure;
  limit: number;
  /** The words to list. */
  most: number;
}

/** Counts the words of one trellis. A batch is a starting state. */
export const trellisWords: Measurement<TrellisPlan> = {
  bind(_, { structure, limit, most }) {
    const trellis = new WeightedTrellis(structure);
    return ({ number }, sums) => {
      const [tally, found] = [new Tally(), new Lightest(limit, most)];
      countPaths(trellis, number, limit, tally);
      if (most > 0) listPaths(trellis, number, found);
      Object.assign(sums, tally.sums, { words: packWords(found.words) });
    };
  },
};

export interface Parallel extends Pick<Join, "positions"> {
  outer: TrellisStructure;
  inner: TrellisStructure;
  permutation: Int32Array;
}

export interface ParallelPlan extends Parallel {
  limit: number;
  most: number;
  /** Batch b has the parts from `b * partsPerBatch` on, and gives up after `mostWork`. */
  partsPerBatch: number;
  mostWork: number;
  mostOnes?: number;
}

/** Some parts of the branch and bound. */
export const parallelWords: Measurement<ParallelPlan> = {
  bind(_, { outer, inner, positions, permutation, limit, most, partsPerBatch, mostWork, mostOnes }) {
    const search = new BranchAndBound(parallelTrellises(outer, inner, positions), limit, mostOnes);
    search.mostWork = mostWork;
    return ({ number }, sums) => {
      const [tally, found, from] = [new Tally(), new Lightest(limit, most), number * partsPerBatch];
      const visit = (weight: number, message: Int32Array): boolean => {
        tally.add(weight, 1, message.length);
        if (weight <= found.limit) found.add(weight, Array.from(message));
        return false;
      };
      search.work = 0;
      const isWhole = search.search(permutation, visit, from, Math.min(search.parts, from + partsPerBatch));
      Object.assign(sums, tally.sums, { work: search.work, cut: Number(!isWhole), words: packWords(found.words) });
    };
  },
};

export interface ChainPlan extends Parallel {
  /** Words up to this weight are wanted, or without it those within `margin` of the lightest. */
  limit?: number;
  margin: number;
  most: number;
}

/** No chain is followed past this weight, unless no word is lighter. */
const HEAVIEST_CHAIN = 64;

/** The chains of pairs. The limit rises until there is one. */
export const chainWords: Measurement<ChainPlan> = {
  isOneBatch: true,
  bind(_, { outer, inner, positions, permutation, limit, margin, most }) {
    const chains = new PairChains(parallelTrellises(outer, inner, positions));
    return (_batch, sums) => {
      let least = 0;
      while (chains.search(permutation, least, () => true)) least += 1 + (least >> 3);
      const found = new Lightest(Math.max(least, Math.min(limit ?? least + margin, HEAVIEST_CHAIN)), most);
      const seen = new Set<string>();
      chains.search(permutation, found.limit, (weight, message) => {
        if (seen.size < seen.add(message.join()).size) found.add(weight, Array.from(message));
        chains.limit = found.limit;
        return false;
      });
      sums.words = packWords(found.words);
    };
  },
};
