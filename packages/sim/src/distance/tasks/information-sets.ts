import { createRandom } from "@polarweave/core";
import type { Measurement } from "../../measure/measurement.js";
import { SternSearch } from "../stern.js";
import { Lightest, packWords } from "../words.js";
import { LinearEncoder } from "./encoder.js";

export interface InformationSetPlan {
  triesPerBatch: number;
  tries: number;
  limit: number;
  most: number;
}

/** Keeps a word once, and counts how often it came. */
class Distinct extends Lightest {
  readonly hits = new Map<string, number>();

  override add(weight: number, message: number[]): void {
    const key = message.join();
    const hits = this.hits.get(key) ?? 0;
    this.hits.set(key, hits + 1);
    if (hits === 0) super.add(weight, message);
  }
}

/**
 * Tries random information sets. `deep` counts the tries of depth 2, and `strays` the words that the encoder does not
 * give. Up to the weight `whole`, there was room for every word that was found.
 */
export const informationSets: Measurement<InformationSetPlan> = {
  bind(link, { triesPerBatch, tries, limit, most }) {
    const encoder = new LinearEncoder(link);
    const search = new SternSearch(encoder, encoder.generator());
    return ({ seed, number }, sums) => {
      const [random, found] = [createRandom("information sets", seed, number), new Distinct(limit, most)];
      const count = Math.min(triesPerBatch, tries - number * triesPerBatch);
      let deep = 0;
      for (const message of search.unsent) found.add(0, message);
      for (let i = 0; i < count && search.unsent.length === 0; i++) deep += search.try(random, found) - 1;
      const { words } = found;
      const checked = encoder.encode(words.slice(0, 32).map(({ message }) => message));
      const strays = checked.filter((ones, i) => ones.length !== words[i].weight).length;
      const hits = words.map(({ message }) => found.hits.get(message.join()));
      const whole = words.length < most ? limit : words[most - 1].weight - 1;
      Object.assign(sums, { tries: count, deep, strays, whole, hits, words: packWords(words) });
    };
  },
};
