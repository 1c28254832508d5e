// What a parallel or a product join must know of a code's structure, found by encoding a few messages.
import { createRandom, InputError } from "@polarweave/core";
import { checkBits } from "@polarweave/core/internal";
import { blame } from "../plugins/blame.js";
import type { BuiltCode } from "./part-builder.js";

/** Two different bits are alike in so many random words once in 2^48. */
const TRIALS = 48;

export function encoded({ plugin, code }: BuiltCode, message: Uint8Array): Uint8Array {
  return blame(plugin, "setup", () => {
    const codeword = code.encode(message);
    checkBits("the result of encode()", codeword, code.n);
    return Uint8Array.from(codeword);
  });
}

/** Whether the sum of two messages is sent as the sum of their words, as far as a few trials show. */
export function isLinear(built: BuiltCode): boolean {
  const random = createRandom("linear");
  const sum = (a: Uint8Array, b: Uint8Array): Uint8Array => a.map((bit, i) => bit ^ b[i]);
  return Array.from({ length: TRIALS / 4 }).every(() => {
    const [a, b] = [random.bits(built.code.k), random.bits(built.code.k)];
    return !sum(sum(encoded(built, a), encoded(built, b)), encoded(built, sum(a, b))).includes(1);
  });
}

/** For each bit of the message and of the codeword, its values in some random words, as the digits of a number. */
function signaturesOf(built: BuiltCode): [Float64Array, Float64Array] {
  const [{ n, k }, random] = [built.code, createRandom("systematic")];
  const [ofMessage, ofCodeword] = [new Float64Array(k), new Float64Array(n)];
  for (let trial = 0; trial < TRIALS; trial++) {
    const message = random.bits(k);
    const codeword = encoded(built, message);
    for (let i = 0; i < k; i++) ofMessage[i] += message[i] * 2 ** trial;
    for (let i = 0; i < n; i++) ofCodeword[i] += codeword[i] * 2 ** trial;
  }
  return [ofMessage, ofCodeword];
}

function findPositions(built: BuiltCode): Int32Array | undefined {
  const [{ plugin, code, text }, [ofMessage, ofCodeword]] = [built, signaturesOf(built)];
  const declared = blame(plugin, "setup", () => code.softDecoder?.()?.messagePositions);
  if (declared) {
    const positions = Int32Array.from(ofMessage, (_, i) => declared[i] ?? code.n);
    const wrong = positions.findIndex((position, i) => position >= 0 && ofCodeword[position] !== ofMessage[i]);
    if (wrong < 0) return positions;
    throw new InputError(
      `${text}: messagePositions puts message bit ${wrong} at ${declared[wrong]}, but encode() does not.`,
    );
  }
  const firsts = new Map<number, number>();
  for (let position = code.n - 1; position >= 0; position--) firsts.set(ofCodeword[position], position);
  const positions = Int32Array.from(ofMessage, (signature) => firsts.get(signature) ?? -1);
  return positions.includes(-1) ? undefined : positions;
}

const known = new WeakMap<BuiltCode, Int32Array | undefined>();

/** Where each message bit lies in a codeword, or -1 if it is punctured. Undefined if the code is not systematic. */
export function messagePositionsOf(built: BuiltCode): Int32Array | undefined {
  if (!known.has(built)) known.set(built, findPositions(built));
  return known.get(built);
}
