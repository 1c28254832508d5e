import { type Channel, defineChannel, InputError } from "@polarweave/core";
import { checkOptions, FIRST_REVISION } from "@polarweave/core/internal";
import { z } from "zod";
import { bhattacharyyaOf } from "./bhattacharyya.js";
import { modulatedChannel } from "./modulated.js";
import { bitsPerSymbol, CONSTELLATIONS, checkSnr, type ModulationOptions, modulationSchema } from "./modulations.js";

const LARGEST = 1e9;
const [SLOWEST, FASTEST] = [1e-9, 0.5];

/** How a channel fades. */
export interface FadingOptions extends ModulationOptions {
  /** The mean Es/N0 in dB, per symbol. */
  esn0: number;
  /** Symbols that share a gain. The default is 1. */
  coherence?: number;
  /** The greatest Doppler shift times the symbol time. The gain then drifts with Clarke's spectrum, in place of `coherence`. */
  doppler?: number;
  /** The K factor, as a ratio. The default, 0, is Rayleigh fading. */
  rice?: number;
}

/** Fading of mean power 1 and Gaussian noise. The receiver knows the gain. */
export function createFading({ esn0, ...options }: FadingOptions): Channel {
  const settings = checkOptions(fading, options);
  checkSnr(esn0);
  if (settings.doppler !== undefined && settings.coherence !== 1)
    throw new InputError("doppler and coherence both say how fast the gain changes. Keep one.");
  return modulatedChannel({ ...settings, esn0 });
}

export const fading = defineChannel({
  name: "fading",
  summary: "Rayleigh or Rice fading that the receiver knows, and Gaussian noise",
  revision: FIRST_REVISION,
  parameter: "esn0",
  options: z.object({
    ...modulationSchema.shape,
    coherence: z
      .int(`expected a whole number of symbols from 1 to ${LARGEST}`)
      .min(1)
      .max(LARGEST)
      .default(1)
      .describe("symbols that share a gain"),
    doppler: z
      .number(`expected the greatest Doppler shift times the symbol time, from ${SLOWEST} to ${FASTEST}, and not in Hz`)
      .min(SLOWEST)
      .max(FASTEST)
      .optional()
      .describe("the greatest Doppler shift times the symbol time, in place of coherence"),
    rice: z
      .number(`expected a K factor from 0 to ${LARGEST}, as a ratio and not in dB`)
      .min(0)
      .max(LARGEST)
      .default(0)
      .describe("the K factor, as a ratio; 0 is Rayleigh"),
  }),
  bitsPerSymbol: (options) => bitsPerSymbol(options),
  bhattacharyya: (esn0, { modulation, rice }) => bhattacharyyaOf(CONSTELLATIONS[modulation], esn0, rice),
  create: (esn0, options): Channel => createFading({ ...options, esn0 }),
});
