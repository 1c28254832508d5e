// A quick search for light words, from which a prediction can start.
import { InputError } from "@polarweave/core";
import type { PlannedPoint } from "../plan/plan.js";
import type { Procedure } from "../schedule/procedure.js";
import { guessesFor, MOST_WORDS, messagesOf, quickRequest, repeated } from "./guesses.js";
import { checkLinear, eachBatch, subjectOf } from "./subject.js";
import type { EncodingPlan } from "./tasks/encoding.js";
import { unpackWords } from "./words.js";

const LONGEST_PERIOD = 2 ** 20;
const [BITS_PER_EFFORT, MOST_EFFORT] = [200, 6];

/**
 * Up to 2048 of the lightest words that a few seconds of work find, lightest first. Each is the ascending positions of
 * its ones in the period as it goes into the channel. There are none for a link that is not linear, or is too large.
 */
export function* lightWords(point: PlannedPoint, seed: number): Procedure<Int32Array[]> {
  if (point.link.channelBitsPerPeriod > LONGEST_PERIOD) return [];
  const [subject, request] = [subjectOf(point), quickRequest(seed)];
  // A prediction of a longer code costs more, and its light words are harder to find.
  if (subject.code) request.work *= Math.min(MOST_EFFORT, Math.ceil(subject.n / BITS_PER_EFFORT));
  let found: number[][];
  try {
    checkLinear(point.link);
    found =
      (yield* messagesOf(subject, request))?.slice(0, MOST_WORDS) ?? (yield* guessesFor(point.link, subject, request));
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
