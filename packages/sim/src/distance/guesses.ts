// Messages whose codewords are likely to be light, for a small fixed effort.
import { outerOf } from "../link/stages.js";
import type { BuiltLink } from "../plan/built-link.js";
import type { Procedure } from "../schedule/procedure.js";
import { byInformationSets } from "./by-information-sets.js";
import { byStructure } from "./find.js";
import { workOfTry } from "./stern.js";
import { eachBatch, type Request, type Subject, subjectOfCode } from "./subject.js";
import type { EncodingPlan } from "./tasks/encoding.js";
import { unpackWords, type Word } from "./words.js";

export const MOST_WORDS = 2048;
const WORK = 4e8;
const [FEWEST_TRIES, MOST_TRIES] = [4, 2048];
/** The bits that may be encoded to weigh guesses. */
const GUESSED_BITS = 2 ** 25;

export const quickRequest = (seed: number): Request => ({ seed, work: WORK, words: MOST_WORDS });

/** The messages of light words, or nothing if the subject is too large to search. */
export function* messagesOf(subject: Subject, request: Request): Procedure<number[][] | undefined> {
  let finding = yield* byStructure(subject, request);
  if (!finding && FEWEST_TRIES * workOfTry(subject) <= WORK)
    finding = yield* byInformationSets(subject, {
      ...request,
      work: Math.min(request.work, MOST_TRIES * workOfTry(subject)),
    });
  return finding?.words.toSorted((a, b) => a.weight - b.weight).map(({ message }) => message);
}

/** Each message in each of `copies` places, which lie `k` bits apart, up to `most` in all. */
export const repeated = (messages: number[][], copies: number, k: number, most: number): number[][] =>
  messages
    .slice(0, Math.ceil(most / copies))
    .flatMap((message) =>
      Array.from({ length: Math.min(copies, most) }, (_, copy) => message.map((bit) => copy * k + bit)),
    );

/** Single message bits, and in a serial join single light words of the outer code. */
export function* guessesFor(link: BuiltLink, subject: Subject, request: Request): Procedure<number[][]> {
  const { n, k, wordBits } = subject;
  const most = Math.min(MOST_WORDS, Math.ceil(GUESSED_BITS / n));
  const units = Array.from({ length: Math.min(k, most) }, (_, i) => [Math.floor((i * k) / Math.min(k, most))]);
  const outer = subject.code ? undefined : yield* messagesOf(subjectOfCode(outerOf(link), subject.link), request);
  return [...repeated(outer?.filter(({ length }) => length > 1) ?? [], k / wordBits, wordBits, most), ...units];
}

/** Where few information sets can be tried, a guess is often far lighter than what they find, and so shortens each try. */
export function* guessedWords(link: BuiltLink, subject: Subject, seed: number): Procedure<Word[]> {
  if (FEWEST_TRIES * workOfTry(subject) <= WORK) return [];
  const request = quickRequest(seed);
  const options: EncodingPlan = {
    messages: yield* guessesFor(link, subject, request),
    most: MOST_WORDS,
    keepsMessages: true,
  };
  let words: Word[] = [];
  yield* eachBatch(subject, request, { name: "encoding", options, batches: 1, activity: "encoding" }, (sums) => {
    words = unpackWords(sums);
  });
  return words;
}
