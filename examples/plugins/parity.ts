// A code with a soft-in, soft-out decoder, which the turbo receiver needs: one parity bit after the message.
import { defineCode, type Extrinsic } from "@polarweave/core";
import { z } from "zod";

/** The LLR of the sum of two bits. */
function boxPlus(a: number, b: number): number {
  const correction = Math.log1p(Math.exp(-Math.abs(a + b))) - Math.log1p(Math.exp(-Math.abs(a - b)));
  return Math.sign(a * b) * Math.min(Math.abs(a), Math.abs(b)) + correction;
}

function step(codeword: ArrayLike<number>, message: ArrayLike<number>): Extrinsic {
  const prior = (i: number): number => (i < message.length ? message[i] : 0);
  const told = Array.from(codeword, (llr, i) => llr + prior(i));
  // Each bit is the sum of all the others.
  const learnt = told.map((_, i) => told.toSpliced(i, 1).reduce(boxPlus));
  // An extrinsic LLR leaves out only what came in by the same way.
  return {
    codeword: Float32Array.from(learnt, (llr, i) => llr + prior(i)),
    message: Float32Array.from(message, (_, i) => learnt[i] + codeword[i]),
  };
}

export default defineCode({
  name: "parity",
  summary: "A single parity check",
  options: z.object({ k: z.int().min(1).max(64).default(4).describe("message bits") }),
  create: ({ k }) => ({
    n: k + 1,
    k,
    encode: (message) =>
      Uint8Array.of(
        ...Array.from(message),
        Array.from(message).reduce((a, b) => a ^ b),
      ),
    decode: (llrs) => ({ bits: Uint8Array.from(step(llrs, new Float32Array(k)).message, (llr) => Number(llr < 0)) }),
    // This decoder has nothing to keep from step to step. One that has makes its state here, once for each frame.
    softDecoder: () => ({ step, messagePositions: [...Array(k).keys()] }),
  }),
});
