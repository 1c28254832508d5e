import { type Channel, defineChannel, type Random } from "@polarweave/core";
import { checkOptions, FIRST_REVISION, NUMBER, withArena } from "@polarweave/core/internal";
import { z } from "zod";
import { bhattacharyyaOf } from "./bhattacharyya.js";
import { DfeChain, type Equaliser, type Past } from "./dfe-chain.js";
import { bindDfe, dfeFrameSender, type FrameSender } from "./dfe-sender.js";
import { withBatchPath } from "./kernel.js";
import { amplitudeAt, CONSTELLATIONS, checkSnr } from "./modulations.js";
import { methodsWithMemory } from "./periods.js";

const [MOST_TAPS, LARGEST_TAP] = [3, 2];
const EXPECTED_TAPS = `expected up to ${MOST_TAPS} taps from -${LARGEST_TAP} to ${LARGEST_TAP}, such as 0.5 or 0.5/0.2`;

/** A wire with intersymbol interference, and its receiver. */
export interface DfeOptions {
  /** Es/N0 of the main cursor in dB, per symbol. */
  esn0: number;
  /** Up to three post-cursors as shares of the main one, such as `0.5`, `[0.5, 0.2]` or `"0.5/0.2"`. The default is 0.5. */
  tap?: number | readonly number[] | string;
  /** Sends each level less the last one sent, and adds neighbouring decisions. The default is false. */
  precode?: boolean;
  /** Gray-mapped, as for `awgn`. The default is `"pam4"`. */
  modulation?: "pam4" | "bpsk";
}

function areTaps(text: string): boolean {
  const taps = text.split("/").map((tap) => tap.trim());
  return taps.length <= MOST_TAPS && taps.every((tap) => NUMBER.test(tap) && Math.abs(Number(tap)) <= LARGEST_TAP);
}

/**
 * The channel 1 + `tap` D with Gaussian noise, behind a decision-feedback equaliser. That subtracts `tap` times its own last
 * decision, so one error causes more. The LLRs are max-log ones of the equalised sample.
 */
export function createDfe({ esn0, tap, ...options }: DfeOptions): Channel {
  const settings = checkOptions(dfe, { ...options, tap: Array.isArray(tap) ? tap.join("/") : tap });
  checkSnr(esn0);
  const [constellation, taps] = [CONSTELLATIONS[settings.modulation], settings.tap.split("/").map(Number)];
  while (taps.at(-1) === 0) taps.pop();
  const [{ width }, { precode }] = [constellation, settings];
  const equaliser: Equaliser = { width, amplitude: amplitudeAt(constellation, esn0), taps, precode };

  let chain: DfeChain | undefined;
  let sender: FrameSender | undefined;
  const chainOf = (): DfeChain => (chain ??= new DfeChain(equaliser));
  const draw = (random: Random): Past => chainOf().draw(random);
  const senderOf = (): FrameSender => (sender ??= withArena((arena) => dfeFrameSender(arena, equaliser, draw)));
  const methods = methodsWithMemory(
    (random) => senderOf().start(random),
    (bits, random) => senderOf().send(bits, random),
  );
  const hasMemory = precode || taps.length > 0;
  return withBatchPath(
    hasMemory ? methods : { transmit: methods.transmit },
    { isHard: false, erases: false, isSymmetric: width === 1 && taps.length === 0 },
    (arena) => bindDfe(arena, equaliser, draw),
    (padding) => chainOf().steps(padding),
  );
}

export const dfe = defineChannel({
  name: "dfe",
  summary: "Gaussian noise behind a decision-feedback equaliser, whose errors propagate",
  revision: FIRST_REVISION,
  parameter: "esn0",
  options: z.object({
    tap: z
      .string(EXPECTED_TAPS)
      .refine(areTaps, EXPECTED_TAPS)
      .default("0.5")
      .describe("up to three post-cursors over the main one, as 0.5/0.2"),
    precode: z.boolean().default(false).describe("1/(1+D) precoding, which leaves two errors of a run"),
    modulation: z.enum(["pam4", "bpsk"]).default("pam4").describe("Gray-mapped; Es/N0 is that of the main cursor"),
  }),
  bitsPerSymbol: ({ modulation }) => CONSTELLATIONS[modulation].width,
  // That of the main cursor, which is what the LLRs assume.
  bhattacharyya: (esn0, { modulation }) => bhattacharyyaOf(CONSTELLATIONS[modulation], esn0),
  create: (esn0, options): Channel => createDfe({ ...options, esn0 }),
});
