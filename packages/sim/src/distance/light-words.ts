// A quick search for light words, from which a prediction can start.
import { InputError } from "@polarweave/core";
import { outerOf } from "../link/stages.js";
import type { PlannedPoint } from "../plan/plan.js";
import type { Procedure } from "../schedule/procedure.js";
import { byInformationSets } from "./by-information-sets.js";
import { byStructure } from "./find.js";
import { workOfTry } from "./stern.js";
import { checkLinear, eachBatch, type Request, type Subject, subjectOf, subjectOfCode } from "./subject.js";
import type { EncodingPlan } from "./tasks/encoding.js";
import { unpackWords } from "./words.js";

const MOST_WORDS = 2048;
const WORK = 4e8;
const [FEWEST_TRIES, MOST_TRIES] = [4, 2048];
const LONGEST_PERIOD = 2 ** 20;
/** The bits that may be encoded to weigh guesses. */
const GUESSED_BITS = 2 ** 25;

/** The messages of light words, or nothing if the subject is too large to search. */
function* messagesOf(subject: Subject, request: Request): Procedure<number[][] | undefined> {
  let finding = yield* byStructure(subject, request);
  if (!finding && FEWEST_TRIES * workOfTry(subject) <= WORK)
    finding = yield* byInformationSets(subject, { ...request, work: Math.min(WORK, MOST_TRIES * workOfTry(subject)) });
  return finding?.words.toSorted((a, b) => a.weight - b.weight).map(({ message }) => message);
}

/** Each message in each of `copies` places, which lie `k` bits apart, up to `most` in all. */
const repeated = (messages: number[][], copies: number, k: number, most: number): number[][] =>
  messages
    .slice(0, Math.ceil(most / copies))
    .flatMap((message) =>
      Array.from({ length: Math.min(copies, most) }, (_, copy) => message.map((bit) => copy * k + bit)),
    );

/** Single message bits, and in a serial join single light words of the outer code. */
function* guessesFor({ link }: PlannedPoint, subject: Subject, request: Request): Procedure<number[][]> {
  const { n, k, wordBits } = subject;
  const most = Math.min(MOST_WORDS, Math.ceil(GUESSED_BITS / n));
  const units = Array.from({ length: Math.min(k, most) }, (_, i) => [Math.floor((i * k) / Math.min(k, most))]);
  const outer = subject.code ? undefined : yield* messagesOf(subjectOfCode(outerOf(link), subject.link), request);
  return [...repeated(outer?.filter(({ length }) => length > 1) ?? [], k / wordBits, wordBits, most), ...units];
}

/**
 * Up to 2048 of the lightest words that a small fixed effort finds, lightest first. Each is the ascending positions of
 * its ones in the period as it goes into the channel. There are none for a link that is not linear, or is too large.
 */
export function* lightWords(point: PlannedPoint, seed: number): Procedure<Int32Array[]> {
  if (point.link.channelBitsPerPeriod > LONGEST_PERIOD) return [];
  const [subject, request] = [subjectOf(point), { seed, work: WORK, words: MOST_WORDS }];
  let found: number[][];
  try {
    checkLinear(point.link);
    found = (yield* messagesOf(subject, request))?.slice(0, MOST_WORDS) ?? (yield* guessesFor(point, subject, request));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
  const { stages, settings, plugins } = point.blueprint;
  const options: EncodingPlan = {
    messages: repeated(found, subject.copies, subject.k, 2 * MOST_WORDS),
    most: MOST_WORDS,
  };
  let words: Int32Array[] = [];
  const job = { name: "encoding", options, batches: 1, activity: "encoding" };
  yield* eachBatch({ link: { stages, settings, plugins } }, request, job, (sums) => {
    words = unpackWords(sums).flatMap(({ weight, message }) => (weight > 0 ? [Int32Array.from(message)] : []));
  });
  return words;
}
