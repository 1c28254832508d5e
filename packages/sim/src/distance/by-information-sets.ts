// The search that serves any linear link, and the chance that it missed a word.
import { InputError } from "@polarweave/core";
import { bisect } from "@polarweave/core/internal";
import type { Procedure } from "../schedule/procedure.js";
import { chanceOfTry, workOfTry } from "./stern.js";
import { eachBatch, type Finding, marginOf, type Request, refusalOfNonlinear, type Subject } from "./subject.js";
import type { InformationSetPlan } from "./tasks/information-sets.js";
import { Tally, unpackWords, type Word } from "./words.js";

/** The greatest k² n, which is that of a (16384, 4096) code. */
const LARGEST = 2 ** 38;
const WORK_PER_BATCH = 1e7;
/** The first batch does not know the distance, so most of its words are too heavy to be of use. */
const [WORDS_OF_FIRST_BATCH, WORDS_PER_BATCH] = [256, 2 ** 14];
/** Past this many different words, those of the greatest weight are given up. */
const MOST_WORDS = 2 ** 18;
/** It stops early once it expects to have missed fewer words than this. */
const FEW_MISSED = 1e-3;
/** A chance of finding a given word. */
const HOPELESS = 1e-3;

/** `guesses` gives words to start from. */
export function* byInformationSets(
  subject: Subject,
  request: Request,
  guesses?: Procedure<Word[]>,
): Procedure<Finding> {
  const { n, k, text, wordBits } = subject;
  if (k * k * n > LARGEST) {
    throw new InputError(
      `A period of ${text} has k = ${k} and n = ${n}. The search on information sets takes k² n up to ${LARGEST.toExponential(1)}, as in a (16384, 4096) code.`,
    );
  }
  const tries = request.tries ?? Math.ceil(request.work / workOfTry(subject));
  const triesPerBatch = Math.min(256, Math.ceil(WORK_PER_BATCH / workOfTry(subject)));
  const [known, tally, hits] = [new Map<string, Word & { times: number }>(), new Tally(), new Tally()];
  /** The words that came up just once, and just twice. */
  const rare = [new Tally(), new Tally()];
  /** The tries so far, by the weight up to which their batch had room for every word. */
  const triesByWhole = new Map<number, { deep: number; shallow: number }>();
  let [done, strays, ceiling] = [0, 0, Math.min(n, request.maxWeight ?? n)];
  const lastWeight = (): number => {
    const margin = marginOf(tally.least) + (request.words > 0 ? 2 : 0);
    return tally.least === 0 ? 0 : Math.min(ceiling, request.maxWeight ?? tally.least + margin);
  };
  /** Information sets are not quite uniform, so the model is checked against how often the known words came up. */
  const missChance = (weight: number): number => {
    const [ofDeep, ofShallow] = [2, 1].map((depth) => 1 - chanceOfTry(subject, depth, weight));
    let modelled = 1;
    for (const [whole, { deep, shallow }] of triesByWhole)
      if (weight <= whole || tally.counts[weight]) modelled *= ofDeep ** deep * ofShallow ** shallow;
    if (!tally.counts[weight]) return modelled;
    const mean = hits.counts[weight] / tally.counts[weight];
    const [rate] = bisect(0, mean, 40, (poisson) => poisson < mean * -Math.expm1(-poisson));
    // Where some words are harder to find than others, Chao's estimate of the unseen ones is higher.
    const [once, twice] = rare.map(({ counts }) => counts[weight] ?? 0);
    const unseen = (once * once) / (2 * (twice + 1));
    return Math.max(modelled, Math.exp(-rate), unseen / (unseen + tally.counts[weight]));
  };
  const finding = (): Finding => {
    const maxWeight = lastWeight();
    const words = request.words > 0 ? [...known.values()].filter(({ weight }) => weight <= maxWeight) : [];
    return { method: "information-sets", tally, words, maxWeight, exact: false, tries: done, missChance };
  };
  const take = (word: Word, times: number): void => {
    const key = word.message.join();
    const kept = known.get(key) ?? { ...word, times: 0 };
    if (kept.times === 0) {
      if (known.size >= MOST_WORDS && word.weight >= ceiling) return;
      known.set(key, kept);
      tally.addWord(word, wordBits);
    }
    hits.add(word.weight, times, 0);
    rare[kept.times - 1]?.add(word.weight, -1, 0);
    kept.times += times;
    rare[kept.times - 1]?.add(word.weight, 1, 0);
    if (known.size < MOST_WORDS || lastWeight() <= tally.least) return;
    ceiling = lastWeight() - 1;
    for (const [other, { weight }] of known) if (weight > ceiling) known.delete(other);
  };
  const isEnough = (): boolean => {
    if (tally.least === 0) return true;
    if (request.tries !== undefined) return false;
    const last = lastWeight();
    const weights = [last, ...tally.counts.keys()].filter(
      (weight) => weight === last || (weight < last && tally.counts[weight]),
    );
    return weights.every((weight) => missChance(weight) * (tally.counts[weight] || 1) < FEW_MISSED);
  };
  for (const word of guesses ? yield* guesses : []) if (word.weight <= lastWeight()) take(word, 1);
  if (known.size > 0) request.onFinding?.(finding());
  // Each round is three times as long as all before it, and asks only for the weights that are still of use.
  const batches = Math.ceil(tries / triesPerBatch);
  for (let first = 0, isOpen = true; isOpen && first < batches; first = Math.max(1, 4 * first)) {
    const most =
      first === 0 && request.maxWeight === undefined ? WORDS_OF_FIRST_BATCH : request.words || WORDS_PER_BATCH;
    let limit = lastWeight();
    // Heavy words are costly to weigh, and come up only because they are many. A quick search keeps those of one batch.
    while (request.words > 0 && first > 0 && limit > 1 && tries * chanceOfTry(subject, 2, limit) < HOPELESS) limit--;
    const options: InformationSetPlan = { triesPerBatch, tries, limit, most };
    const job = { name: "informationSets", options, first, batches: Math.min(Math.max(1, 3 * first), batches - first) };
    const activity = `information sets${tally.least < Infinity ? `, lightest word ${tally.least}` : ""}, after ${done} tries`;
    isOpen = yield* eachBatch(subject, request, { ...job, activity }, (sums) => {
      strays += Number(sums.strays);
      const [whole, tried, deep] = [sums.whole, sums.tries, sums.deep].map(Number);
      const before = triesByWhole.get(whole) ?? { deep: 0, shallow: 0 };
      triesByWhole.set(whole, { deep: before.deep + deep, shallow: before.shallow + tried - deep });
      done += tried;
      let last = lastWeight();
      for (const [i, word] of unpackWords(sums).entries()) {
        if (word.weight > last) break;
        take(word, (sums.hits as number[])[i]);
        last = lastWeight();
      }
      request.onFinding?.(finding());
      return strays === 0 && !isEnough();
    });
    if (strays > 0) throw refusalOfNonlinear(text);
  }
  return finding();
}
