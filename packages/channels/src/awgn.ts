import { type Channel, defineChannel } from "@polarweave/core";
import { checkOptions } from "@polarweave/core/internal";
import { bhattacharyyaOf } from "./bhattacharyya.js";
import { bindGaussian } from "./gaussian-path.js";
import { memorylessChannel } from "./memoryless.js";
import { modulatedChannel, traitsOf } from "./modulated.js";
import { bitsPerSymbol, CONSTELLATIONS, checkSnr, type ModulationOptions, modulationSchema } from "./modulations.js";
import { chainOfSymbols } from "./symbol-errors.js";

/**
 * White Gaussian noise of variance 1 / (2 Es/N0) in each dimension. `esn0` is in dB, per symbol. By default the
 * modulation is BPSK, which sends 0 as +1.
 */
export function createAwgn({ esn0, modulation, demapper, shuffle }: { esn0: number } & ModulationOptions): Channel {
  const settings = checkOptions(awgn, { modulation, demapper, shuffle });
  checkSnr(esn0);
  const signal = { ...settings, esn0, coherence: 0, rice: 0 };
  if (settings.modulation !== "bpsk") return modulatedChannel(signal);
  const meanLlr = 4 * 10 ** (esn0 / 10);
  return memorylessChannel(
    traitsOf(settings),
    (kernel, state, bits, llrs, rows) => kernel.transmitAwgn(state, bits, llrs, rows, meanLlr),
    chainOfSymbols(signal),
    (arena) => ({ bindGaussian: (length, blocks) => bindGaussian(arena, signal, length, blocks) }),
  );
}

export const awgn = defineChannel({
  name: "awgn",
  summary: "Additive white Gaussian noise, with BPSK or another modulation",
  revision: 1,
  parameter: "esn0",
  options: modulationSchema,
  bitsPerSymbol: (options) => bitsPerSymbol(options),
  bhattacharyya: (esn0, options) =>
    bitsPerSymbol(options) === 1
      ? Math.exp(-(10 ** (esn0 / 10)))
      : bhattacharyyaOf(CONSTELLATIONS[options.modulation], esn0),
  create: (esn0, options): Channel => createAwgn({ ...options, esn0 }),
});
