// Sends a mother code at another length. A bit that is sent twice has the sum of its LLRs, and one that is not sent has
// none, unless it is known to be 0.
import type { Arena } from "./arena.js";
import {
  type BatchCodec,
  type BatchSoftDecoder,
  bitsAt,
  CERTAIN,
  LANES,
  llrsAt,
  type Pointer,
  ROW_BYTES,
  tilesOf,
  WORD_BYTES,
} from "./contract.js";
import { loadTileKernel } from "./tiles.js";

export interface Matching {
  /** Of the mother code. */
  n: number;
  k: number;
  /** For each bit that is sent, its position in the mother's codeword. */
  sent: readonly number[];
  /** The positions that are 0 in every codeword and are not sent, ascending. */
  shortened: readonly number[];
}

/** Ascending positions as runs, each from its first up to but not including its end. */
function runsOf(positions: readonly number[]): [first: number, end: number][] {
  const runs: [number, number][] = [];
  for (const position of positions) {
    const last = runs.at(-1);
    if (last?.[1] === position) last[1]++;
    else runs.push([position, position + 1]);
  }
  return runs;
}

/** Returns a function that gathers a tile of the LLRs that were sent into one of the mother's, at `mother`. */
function gatherer(
  arena: Arena,
  { n, sent, shortened }: Matching,
  table: Pointer,
  mother: Pointer,
): (llrs: Pointer) => void {
  const tiles = loadTileKernel(arena);
  const wordOf = (row: number): number => (mother + row * ROW_BYTES) / WORD_BYTES;
  const runs = runsOf(shortened);
  return (llrs) => {
    arena.floats.fill(0, wordOf(0), wordOf(n));
    for (const [first, end] of runs) arena.floats.fill(CERTAIN, wordOf(first), wordOf(end));
    tiles.addRows(llrs, mother, table, sent.length);
  };
}

/** Decodes one tile at a time, from where `prepare` leaves what it makes of the tile's LLRs. */
export function decodeByTile(
  codec: BatchCodec,
  { n, k }: { n: number; k: number },
  prepared: Pointer,
  prepare: (llrs: Pointer) => void,
): BatchCodec["decode"] {
  return (llrs, out, frames, known) => {
    for (let first = 0; first < frames; first += LANES) {
      prepare(llrsAt(llrs, n, first));
      const ofTile = {
        bits: bitsAt(out.bits, k, first),
        ok: bitsAt(out.ok, 1, first),
        llrs: out.llrs && llrsAt(out.llrs, k, first),
      };
      const hints = known && { mask: bitsAt(known.mask, k, first), bits: bitsAt(known.bits, k, first) };
      codec.decode(prepared, ofTile, Math.min(LANES, frames - first), hints);
    }
  };
}

export function matchCodec(arena: Arena, codec: BatchCodec, matching: Matching): BatchCodec {
  const [{ n, k }, { length }] = [matching, matching.sent];
  const [tiles, table] = [loadTileKernel(arena), arena.store(matching.sent)];
  const [codeword, mother] = [arena.allocateBits(n, LANES), arena.allocateLlrs(n, LANES)];
  const gather = gatherer(arena, matching, table, mother);
  return {
    refillsLanes: false,
    encode(messages, codewords, frames) {
      for (let first = 0; first < frames; first += LANES) {
        codec.encode(bitsAt(messages, k, first), codeword, Math.min(LANES, frames - first));
        tiles.gather(codeword, bitsAt(codewords, length, first), table, length);
      }
    },
    decode: decodeByTile(codec, { n: length, k }, mother, gather),
    takeIterations: codec.takeIterations,
  };
}

export function matchSoftDecoder(arena: Arena, decoder: BatchSoftDecoder, matching: Matching): BatchSoftDecoder {
  const [{ n, k, sent }, { stateBytes, messagePositions }] = [matching, decoder];
  const [tiles, table] = [loadTileKernel(arena), arena.store(sent)];
  const [mother, learnt] = [0, 1].map(() => arena.allocateLlrs(n, LANES));
  const gather = gatherer(arena, matching, table, mother);
  const sentAt = new Map(sent.map((position, i) => [position, i]));
  return {
    stateBytes,
    messagePositions: messagePositions && Array.from(messagePositions, (position) => sentAt.get(position) ?? -1),
    step(frames) {
      for (const tile of tilesOf(frames, { n: sent.length, k }, stateBytes)) {
        gather(tile.codeword);
        decoder.step({ ...tile, codeword: mother, codewordOut: tile.codewordOut && learnt });
        if (tile.codewordOut) tiles.shareRows(learnt, mother, tile.codeword, tile.codewordOut, table, sent.length);
      }
    },
  };
}
