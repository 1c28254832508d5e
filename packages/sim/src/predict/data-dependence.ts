// Whether the errors of a link depend on the bits that are sent. A prediction joins sampled errors to other data, which
// is exact only where they do not.
import { type Code, createRandom, type Random } from "@polarweave/core";
import { hardLlrFor } from "../link/hard-llr.js";
import { concatenationOf, outerOf } from "../link/stages.js";
import type { BuiltChannel, BuiltCode } from "../plan/part-builder.js";
import type { PlannedCurve } from "../plan/plan.js";
import { blame } from "../plugins/blame.js";
import { natureOf, noisyValuesOf } from "./channel-nature.js";
import type { Dependence } from "./patterns/doubt.js";

type Send = (bits: Uint8Array, random: Random) => Float32Array;

/** A trial decodes about this many bits at each noise level. */
const TRIAL_BITS = 2 ** 15;
/** Rounding alone makes a few failed frames differ. */
const TOLERATED_SHARE = 0.1;
const CROSSOVERS = [0.005, 0.02, 0.05, 0.1, 0.15, 0.25, 0.4];

/**
 * Whether the same noise gives other errors on another message, as when a decoder settles a tie or an erasure by
 * guessing 0. `channels` go from the best to the worst, and the trial ends once enough frames have failed.
 */
function guesses(code: Code, channels: Iterable<Send>): boolean {
  const [random, frames] = [createRandom("guesses"), Math.max(4, Math.min(64, TRIAL_BITS / code.n))];
  let [failed, differing] = [0, 0];
  for (const send of channels) {
    for (let frame = 0; frame < frames; frame++) {
      const messages = [0, 1].map(() => random.bits(code.k));
      const codewords = messages.map((message) => Uint8Array.from(code.encode(message)));
      const llrs = send(codewords[0], random);
      const [first, second] = messages.map((message, i) => {
        const { bits } = code.decode(llrs.map((llr, j) => (codewords[i][j] === codewords[0][j] ? llr : 0 - llr)));
        return message.map((bit, j) => bit ^ bits[j]);
      });
      failed += Number(first.includes(1) || second.includes(1));
      differing += Number(first.some((error, j) => error !== second[j]));
    }
    if (failed >= frames) break;
  }
  return differing > TOLERATED_SHARE * failed;
}

/** A value that the channel refuses ends the list. */
function* noisyChannels(channel: BuiltChannel): Generator<Send> {
  for (const value of noisyValuesOf(channel)) {
    try {
      const made = channel.at(value);
      yield (bits, random) => Float32Array.from(made.transmit(bits, random));
    } catch {
      return;
    }
  }
}

function hardChannels(code: Code): Send[] {
  const magnitude = hardLlrFor(code);
  return CROSSOVERS.map(
    (p) => (bits, random) => Float32Array.from(bits, (bit) => (random.float() < p === !bit ? -magnitude : magnitude)),
  );
}

/** The share of a code's bits that are constant, or that only repeat another. */
function repeatedShareOf(code: Code): number {
  const random = createRandom("repeats");
  const [first, ...others] = Array.from({ length: 49 }, () => Uint8Array.from(code.encode(random.bits(code.k))));
  const histories = Array.from(first, (bit, i) => others.reduce((all, word) => 2 * all + (word[i] ^ bit), 0));
  return 1 - (new Set([0, ...histories]).size - 1) / code.n;
}

/** Links share their codes, and each trial of a code is made once. */
const findings = new WeakMap<Code, Map<string, unknown>>();

function once<Finding>({ plugin, code }: BuiltCode, question: string, find: (code: Code) => Finding): Finding {
  const known = findings.get(code) ?? new Map<string, unknown>();
  if (!known.has(question))
    findings.set(
      code,
      known.set(
        question,
        blame(plugin, "setup", () => find(code)),
      ),
    );
  return known.get(question) as Finding;
}

/** Undefined if the errors that reach the outer decoder are the same whatever is sent. */
export function dependenceOf({ channel, example: { link } }: PlannedCurve): Dependence | undefined {
  const [outer, inner] = [outerOf(link), concatenationOf(link)?.inner];
  const isGuessed = inner && once(inner, channel.text, (code) => guesses(code, noisyChannels(channel)));
  if (!isGuessed && natureOf(channel, (inner ?? outer).code.n).isSymmetric) return undefined;
  const mayTie = Boolean(isGuessed) && outer.code.corrects === undefined;
  return {
    repeatedShare: once(outer, "repeats", repeatedShareOf),
    hasTies: mayTie && once(outer, "ties", (code) => guesses(code, hardChannels(code))),
  };
}
