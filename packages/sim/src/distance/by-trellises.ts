// The light words of a trellis, and of two in parallel.
import { structureOf, type TrellisStructure } from "@polarweave/core/internal";
import type { Procedure } from "../schedule/procedure.js";
import { eachBatch, type Finding, type Request, type Subject } from "./subject.js";
import type { ChainPlan, Parallel, ParallelPlan, TrellisPlan } from "./tasks/trellises.js";
import { Lightest, Tally, unpackWords, type Word } from "./words.js";

/** The most steps times states of one trellis, and of each of two. */
const [LARGEST_ALONE, LARGEST_IN_PARALLEL] = [2 ** 24, 2 ** 20];
/** The most entries of a table by step, state and weight. */
const LARGEST_TABLE = 2 ** 25;
/** Spectra of trellises grow slowly, so they go further by default. */
const MARGIN = 4;
/** Counting paths always ends, so it may take this many times the work of a search. */
const COUNTING_ALLOWANCE = 8;
const MOST_BATCHES = 1024;
/** The first parts are the longest. One that takes this many times its share of the work shows that the rest will not fit. */
const MOST_SHARES = 16;
const LISTED_WORDS = 2 ** 16;

const statesOf = ({ next }: TrellisStructure): number => next.length / 2;
const startsOf = (trellis: TrellisStructure): number => (trellis.bitesTail ? statesOf(trellis) : 1);

export function* byTrellis(
  subject: Subject,
  structure: TrellisStructure,
  request: Request,
): Procedure<Finding | undefined> {
  const size = structure.k * statesOf(structure);
  function* upTo(maxWeight: number, most: number): Procedure<Finding | undefined> {
    const work = size * startsOf(structure) * (maxWeight + 8);
    if (size > LARGEST_ALONE || work > COUNTING_ALLOWANCE * request.work) return undefined;
    const [tally, found] = [new Tally(), new Lightest(maxWeight, most)];
    const options: TrellisPlan = { structure, limit: maxWeight, most };
    const job = {
      name: "trellisWords",
      options,
      batches: startsOf(structure),
      activity: `paths up to weight ${maxWeight}`,
    };
    yield* eachBatch(subject, request, job, (sums) => {
      tally.addSums(sums);
      for (const { weight, message } of unpackWords(sums)) found.add(weight, message);
    });
    return { method: "trellis", tally, words: found.words, maxWeight, exact: true };
  }
  if (request.maxWeight !== undefined) return yield* upTo(Math.min(subject.n, request.maxWeight), request.words);
  for (let limit = 16; ; limit *= 2) {
    const finding = yield* upTo(limit, 0);
    if (!finding) return undefined;
    const last = finding.tally.least + MARGIN;
    if (last === Infinity) continue;
    return last <= limit && request.words === 0 ? { ...finding, maxWeight: last } : yield* upTo(last, request.words);
  }
}

export function parallelOf({ code }: Subject): Parallel | undefined {
  if (!code?.join || !code.part.join?.permutation) return undefined;
  const [outer, inner] = [code.join.outer, code.join.inner].map((part) => structureOf(part.code));
  if (outer?.kind !== "trellis" || inner?.kind !== "trellis") return undefined;
  if (outer.k * Math.max(statesOf(outer), statesOf(inner)) > LARGEST_IN_PARALLEL) return undefined;
  return { outer, inner, positions: code.part.join.positions, permutation: code.part.join.permutation };
}

/** Words of low message weight give a bound. Branch and bound then makes it exact, if its work allows. */
export function* byParallelTrellises(subject: Subject, parallel: Parallel, request: Request): Procedure<Finding> {
  const { outer, inner } = parallel;
  const known = new Map<string, Word>();
  let least = Infinity;
  const keep = (words: Word[]): void => {
    for (const word of words) {
      known.set(word.message.join(), word);
      least = Math.min(least, word.weight);
    }
  };
  const lastWeight = (): number => Math.min(subject.n, request.maxWeight ?? least + MARGIN);
  const bound = (): Finding => {
    const [tally, words] = [new Tally(), [...known.values()]];
    for (const word of words) tally.addWord(word, subject.k);
    return { method: "low-weight", tally, words, maxWeight: lastWeight(), exact: false };
  };
  /** Returns nothing if it would take more than `work`. */
  function* branch(limit: number, work: number, mostOnes?: number): Procedure<Finding | undefined> {
    const tables = [outer, inner].map((trellis) => outer.k * statesOf(trellis) * (limit + 1));
    const parts = outer.k * (startsOf(outer) + startsOf(inner));
    let left = work - tables[0] * startsOf(outer) - tables[1] * startsOf(inner);
    if (Math.max(...tables) > LARGEST_TABLE || left < 0) return undefined;
    const partsPerBatch = Math.ceil(parts / MOST_BATCHES);
    const batches = Math.ceil(parts / partsPerBatch);
    const mostWork = work * Math.min(1, MOST_SHARES / batches);
    const options: ParallelPlan = { ...parallel, limit, most: 256, partsPerBatch, mostWork, mostOnes };
    const [tally, activity] = [
      new Tally(),
      `${mostOnes ? "light messages" : "branch and bound"} up to weight ${limit}`,
    ];
    const isWhole = yield* eachBatch(
      subject,
      request,
      { name: "parallelWords", options, batches, activity },
      (sums) => {
        tally.addSums(sums);
        keep(unpackWords(sums));
        left -= Number(sums.work);
        return !sums.cut && left >= 0 && least >= (request.enough ?? 0);
      },
    );
    return isWhole
      ? { method: "trellis", tally, words: [...known.values()], maxWeight: limit, exact: true }
      : undefined;
  }

  const margin = request.words > 0 ? 2 * MARGIN : MARGIN;
  const options: ChainPlan = { ...parallel, limit: request.maxWeight, margin, most: LISTED_WORDS };
  const job = { name: "chainWords", options, batches: 1, activity: "light messages" };
  yield* eachBatch(subject, request, job, (sums) => keep(unpackWords(sums)));
  request.onFinding?.(bound());
  yield* branch(lastWeight(), request.work / 4, 3);
  request.onFinding?.(bound());
  if (request.maxWeight !== undefined) return (yield* branch(lastWeight(), request.work)) ?? bound();
  // The distance matters most, so it is settled first. A lighter word that turns up makes that easier.
  let settled: Finding | undefined;
  for (let tried = Infinity; !settled && least < tried; ) {
    tried = least;
    settled = yield* branch(least, request.work);
  }
  if (!settled) return bound();
  for (const last of [least + MARGIN / 2, least + MARGIN]) {
    request.onFinding?.(settled);
    const further: Finding | undefined = last > settled.maxWeight ? yield* branch(last, request.work / 4) : settled;
    if (!further) break;
    settled = further;
  }
  return { ...settled, words: [...known.values()] };
}
