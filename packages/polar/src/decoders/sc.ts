import { LANES } from "@polarweave/core/internal";
import type { Framing } from "../framing.js";
import type { TileDecoder } from "./tile-by-tile.js";

/** Successive cancellation. It leaves its decisions, as codewords, to `Framing.extract`. */
export function scDecoder(framing: Framing, exact: boolean): TileDecoder {
  const { arena, kernel, kinds, code } = framing;
  const scratch = arena.allocateLlrs(code.n, LANES);
  const codewords = arena.allocateBits(code.n, LANES);
  return ({ llrs, known, isInt16 }, message) => {
    if (isInt16) kernel.decodeInt16Sc(kinds, code.n, scratch, llrs, codewords);
    else kernel.decodeSc(kinds, code.n, exact, scratch, llrs, codewords, known.mask, known.bits);
    return framing.extract(codewords, message);
  };
}
