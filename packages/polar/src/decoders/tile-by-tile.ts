import {
  type BatchCodec,
  bitsAt,
  type KnownBits,
  LANES,
  llrsAt,
  type Pointer,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Framing } from "../framing.js";

/** Decodes the given lanes of one tile to messages, and returns the lanes that pass the CRC. `known` is for u. */
export type TileDecoder = (llrs: Pointer, message: Pointer, lanes: number, known: KnownBits) => number;

export function tileByTile(framing: Framing, decodeTile: TileDecoder): BatchCodec["decode"] {
  const { n, k } = framing.code;
  return (llrs, out, frames, known) => {
    for (let frame = 0; frame < frames; frame += LANES) {
      const lanes = frames - frame >= LANES ? -1 : 2 ** (frames - frame) - 1;
      const passing = decodeTile(
        llrsAt(llrs, n, frame),
        bitsAt(out.bits, k, frame),
        lanes,
        framing.knownOfTile(known, frame),
      );
      framing.arena.words[bitsAt(out.ok, 1, frame) / WORD_BYTES] = passing;
    }
  };
}
