// What a bounded-distance decoder makes of a word that has too many errors.
import { type Code, createRandom } from "@polarweave/core";
import { hardLlrFor } from "../../link/hard-llr.js";
import type { BuiltCode } from "../../plan/part-builder.js";
import { blame } from "../../plugins/blame.js";
import { cached } from "../cached.js";

export interface FailureHabits {
  /** A 1 for each bit of a word that is a message bit. All are 1 unless the code is systematic. */
  isMessage: Uint8Array;
  isSystematic: boolean;
  /** If it gives back the message bits as they came, the share of failures in which it finds a wrong codeword instead. */
  miscorrection?: number;
}

/** With more miscorrections than this, the real decoder must be asked what they cost. */
const RARE = 1e-4;
const [MESSAGES, TRIALS] = [48, 4];

/** Where each message bit lies in the codeword, or -1. */
function messagePositionsOf(code: Code): number[] {
  const random = createRandom("systematic");
  const [ofMessage, ofWord] = [new Float64Array(code.k), new Float64Array(code.n)];
  for (let i = 0; i < MESSAGES; i++) {
    const message = random.bits(code.k);
    const word = code.encode(message);
    for (let bit = 0; bit < code.k; bit++) ofMessage[bit] = 2 * ofMessage[bit] + message[bit];
    for (let bit = 0; bit < code.n; bit++) ofWord[bit] = 2 * ofWord[bit] + word[bit];
  }
  const positions = new Map(Array.from(ofWord, (history, bit) => [history, bit]));
  return Array.from(ofMessage, (history) => positions.get(history) ?? -1);
}

/** The share of all words that are within reach of some codeword. */
function sphereShareOf({ n, k, symbolBits = 1, corrects = 0 }: Code): number {
  let [logTerm, share] = [(k - n) * Math.LN2, 0];
  for (let wrong = 1; wrong <= corrects; wrong++) {
    logTerm += Math.log(((n / symbolBits - wrong + 1) / wrong) * (2 ** symbolBits - 1));
    share += Math.exp(logTerm);
  }
  return share;
}

function passesFailuresOn(code: Code, positions: readonly number[]): boolean {
  const [random, { n, symbolBits = 1, corrects = 0 }] = [createRandom("failures"), code];
  return Array.from({ length: TRIALS }).every(() => {
    const word = Uint8Array.from(code.encode(random.bits(code.k)));
    const symbols = new Set<number>();
    while (symbols.size < Math.min(n / symbolBits, corrects + 1)) symbols.add(random.below(n / symbolBits));
    for (const symbol of symbols) word[symbol * symbolBits] ^= 1;
    const { bits } = code.decode(Float32Array.from(word, (bit) => (1 - 2 * bit) * hardLlrFor(code)));
    return positions.every((position, i) => bits[i] === word[position]);
  });
}

const habits = new WeakMap<Code, FailureHabits>();

export function failureHabitsOf({ plugin, code }: BuiltCode): FailureHabits {
  const examine = (): FailureHabits => {
    const positions = messagePositionsOf(code);
    if (positions.includes(-1)) return { isMessage: new Uint8Array(code.n).fill(1), isSystematic: false };
    const [isMessage, share] = [new Uint8Array(code.n), sphereShareOf(code)];
    for (const position of positions) isMessage[position] = 1;
    const isPlain = share < RARE && passesFailuresOn(code, positions);
    return { isMessage, isSystematic: true, ...(isPlain && { miscorrection: share }) };
  };
  return cached(habits, code, () => blame(plugin, "setup", examine));
}
