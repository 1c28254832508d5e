import {
  type Arena,
  type BatchCodec,
  bitsAt,
  fixedPointOf,
  knownBitPinner,
  LANES,
  withRoundedInput,
} from "@polarweave/core/internal";
import { bpDecoder } from "./decoders/bp.js";
import { scDecoder } from "./decoders/sc.js";
import { scanDecoder } from "./decoders/scan.js";
import { adaptiveDecoder, listDecoder } from "./decoders/scl.js";
import { tileByTile } from "./decoders/tile-by-tile.js";
import { Framing, type Structure } from "./framing.js";
import { guessCheck } from "./guesses.js";
import { ITERATIONS, type Settings } from "./options.js";

function chooseDecoder(
  framing: Framing,
  { decoder, rule, iterations, list, adaptive, bits, arithmetic }: Settings,
): Pick<BatchCodec, "decode" | "takeIterations"> {
  if (decoder === "bp") {
    const decode = bpDecoder(framing, rule !== "minsum", iterations ?? ITERATIONS.bp);
    return { decode, takeIterations: framing.kernel.takeIterations };
  }
  if (decoder === "scan") return scanDecoder(framing, rule !== "minsum", iterations ?? ITERATIONS.scan);
  const exact = rule === "exact";
  const allowsInt16 = arithmetic === "auto" && !exact && bits === undefined;
  if (decoder === "sc") return { decode: tileByTile(framing, scDecoder(framing, exact), allowsInt16) };
  const withList = listDecoder(framing, exact, list);
  const decodeTile = adaptive ? adaptiveDecoder(scDecoder(framing, exact), withList) : withList;
  return { decode: tileByTile(framing, decodeTile, allowsInt16) };
}

/** The batch path of a polar code. */
export function bindPolar(arena: Arena, code: Structure, settings: Settings): BatchCodec {
  const { n, k, systematic, informationSet } = code;
  const framing = new Framing(arena, code);
  const { decode, takeIterations } = chooseDecoder(framing, settings);
  const pin = knownBitPinner(arena, n, informationSet.slice(0, k));
  const distrustGuesses = code.crc && guessCheck(arena, code);
  const codec: BatchCodec = {
    refillsLanes: settings.decoder === "bp",
    encode(messages, codewords, frames) {
      for (let frame = 0; frame < frames; frame += LANES)
        framing.encode(bitsAt(messages, k, frame), bitsAt(codewords, n, frame));
    },
    decode(llrs, out, frames, known) {
      // Known bits of a systematic code are bits of x. Otherwise they are bits of u, which only the decoder can fix.
      if (known && systematic) pin(llrs, frames, known);
      const knownOfU = systematic ? undefined : known;
      decode(llrs, out, frames, knownOfU);
      distrustGuesses?.(llrs, out, frames, knownOfU);
    },
    takeIterations,
  };
  const fixed = fixedPointOf(settings);
  if (!fixed) return codec;
  framing.kernel.setLimit(fixed.limit);
  return withRoundedInput(arena, codec, code, fixed);
}
