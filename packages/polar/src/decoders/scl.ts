import { LANES, type Pointer } from "@polarweave/core/internal";
import type { Framing } from "../framing.js";
import type { TileDecoder } from "./tile-by-tile.js";

/** The 16-bit decoder has a lane for each path, and packs whole words of positions. */
const [LONGEST_INT16_LIST, LEAST_INT16_LENGTH] = [8, 32];

function forEachLane(lanes: number, visit: (lane: number) => void): void {
  for (let lane = 0; lane < LANES; lane++) if ((lanes >>> lane) & 1) visit(lane);
}

/** List decoding. The result is the best path that passes the CRC, or the best of all. Other lanes keep their bits. */
export function listDecoder(framing: Framing, exact: boolean, size: number): TileDecoder {
  const { arena, kernel, kinds, code } = framing;
  const memory = arena.allocate(kernel.configureList(kinds, code.n, exact, size, 0));
  kernel.configureList(kinds, code.n, exact, size, memory);
  const fitsInt16 = size <= LONGEST_INT16_LIST && code.n >= LEAST_INT16_LENGTH;
  if (fitsInt16) kernel.configureInt16List(kinds, code.n, arena.allocateLlrs(code.n / 2, LANES));
  const codewords = arena.allocateBits(code.n, LANES);
  const trial = arena.allocateBits(code.k, LANES);

  const accept = (message: Pointer, lanes: number): void => {
    const [to, from] = [arena.wordsAt(message, code.k), arena.wordsAt(trial, code.k)];
    for (let i = 0; i < code.k; i++) to[i] = (to[i] & ~lanes) | (from[i] & lanes);
  };

  return ({ llrs, known, isInt16 }, message, lanes) => {
    if (isInt16 && fitsInt16) kernel.decodeInt16Lists(llrs, lanes);
    else forEachLane(lanes, (lane) => kernel.decodeList(llrs, lane, known.mask, known.bits));
    let pending = lanes;
    for (let rank = 0; rank < size && pending !== 0; rank++) {
      forEachLane(pending, (lane) => kernel.emitCandidate(lane, rank, codewords));
      const passing = framing.extract(codewords, trial) & pending;
      accept(message, rank === 0 ? pending : passing);
      pending &= ~passing;
    }
    return lanes & ~pending;
  };
}

/** Keeps the result of `first` where it passes the CRC, and gives the other lanes to `second`. */
export function adaptiveDecoder(first: TileDecoder, second: TileDecoder): TileDecoder {
  return (tile, message, lanes) => {
    const passing = first(tile, message, lanes);
    return passing | second(tile, message, lanes & ~passing);
  };
}
