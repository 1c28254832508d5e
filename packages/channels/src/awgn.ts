import { type Channel, defineChannel, InputError } from "@polarweave/core";
import { memorylessChannel } from "./memoryless.js";

/** Within this range of Es/N0 in dB, sums of LLRs neither overflow nor vanish in single precision. */
const [LOWEST, HIGHEST] = [-150, 200];

/** BPSK (0 is sent as +1) in white Gaussian noise of variance 1 / (2 Es/N0). `esn0` is in dB. */
export function createAwgn({ esn0 }: { esn0: number }): Channel {
  if (!(esn0 >= LOWEST && esn0 <= HIGHEST)) {
    throw new InputError(`Es/N0 must lie between ${LOWEST} and ${HIGHEST} dB, but is ${esn0}.`);
  }
  const meanLlr = 4 * 10 ** (esn0 / 10);
  return memorylessChannel((kernel, state, bits, llrs, rows) => kernel.transmitAwgn(state, bits, llrs, rows, meanLlr));
}

export const awgn = defineChannel({
  name: "awgn",
  summary: "BPSK in additive white Gaussian noise",
  revision: 1,
  parameter: "esn0",
  create: (esn0) => createAwgn({ esn0 }),
});
