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

export interface Tile {
  llrs: Pointer;
  /** Bits of u. */
  known: KnownBits;
  /** Whether 16 bits will do for its LLRs. */
  isInt16: boolean;
}

/** Decodes the given lanes of a tile to messages, and returns the lanes that pass the CRC. */
export type TileDecoder = (tile: Tile, message: Pointer, lanes: number) => number;

export function tileByTile(framing: Framing, decodeTile: TileDecoder, allowsInt16: boolean): BatchCodec["decode"] {
  const { n, k } = framing.code;
  return (llrs, out, frames, known) => {
    for (let frame = 0; frame < frames; frame += LANES) {
      const lanes = frames - frame >= LANES ? -1 : 2 ** (frames - frame) - 1;
      const tile = llrsAt(llrs, n, frame);
      const isInt16 = allowsInt16 && !known && framing.kernel.suitsInt16(tile, n, frames - frame);
      const passing = decodeTile(
        { llrs: tile, known: framing.knownOfTile(known, frame), isInt16 },
        bitsAt(out.bits, k, frame),
        lanes,
      );
      framing.arena.words[bitsAt(out.ok, 1, frame) / WORD_BYTES] = passing;
    }
  };
}
