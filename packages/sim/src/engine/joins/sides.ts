// One of the two decoders of a parallel or a product join, with its buffers. Several frames lie side by side, so word w of
// the frame in lane l is frame `w * lanes + l` of this decoder.

import {
  type BatchSoftDecoder,
  bitsAt,
  LANES,
  llrsAt,
  loadTileKernel,
  type Pointer,
  type SoftFrames,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import { hardLlrFor } from "../../link/hard-llr.js";
import { allocateOutput, type BoundJoin, type Codec } from "../codec.js";

export interface SideDecoder {
  /** The LLRs of the shared bits that it is given, and what it has learnt of them. */
  told: Pointer;
  learnt: Pointer;
  /** The LLRs of its code bits. */
  codeword: Pointer;
  /** Flags: the words that verify, and those that it is to forget. */
  ok: Pointer;
  fresh: Pointer;
  isStateless: boolean;
  step(): void;
}

/** `count` is its words in all the lanes. */
export function softSide(
  { arena, wiring }: BoundJoin,
  { n, k }: Codec,
  decoder: BatchSoftDecoder,
  count: number,
): SideDecoder {
  const isSteady = wiring.shares === "message";
  const [codeword, other] = [n, isSteady ? k : n].map((length) => arena.allocateLlrs(length, count));
  // Where the lanes in use are few, what it learns of a bit can share a cache line with what it was told.
  const sharesRows = isSteady && decoder.lanes !== undefined && count <= LANES / 2;
  const messageOut = sharesRows ? other + count * WORD_BYTES : arena.allocateLlrs(k, count);
  const [ok, fresh] = [0, 1].map(() => arena.allocateBits(1, count));
  const state = arena.allocate(tilesFor(count) * decoder.stateBytes);
  const frames: SoftFrames = {
    count,
    codeword,
    messageOut,
    ok,
    fresh,
    isSteady,
    state,
    [isSteady ? "message" : "codewordOut"]: other,
  };
  arena.wordsAt(fresh, tilesFor(count)).fill(-1);
  const [told, learnt] = isSteady ? [other, messageOut] : [codeword, other];
  const step = (): void => {
    decoder.step(frames);
    arena.wordsAt(fresh, tilesFor(count)).fill(0);
  };
  return { told, learnt, codeword, ok, fresh, isStateless: decoder.isStateless === true, step };
}

/** It puts each word that it decodes in the place of what it was told, and leaves one that fails as it is. */
export function hardSide({ arena }: BoundJoin, codec: Codec, count: number): SideDecoder {
  const [{ n, k, verifies }, tiles, magnitude] = [codec, loadTileKernel(arena), hardLlrFor(codec)];
  const [llrs, decoded] = [arena.allocateLlrs(n, count), allocateOutput(arena, k, count)];
  const [words, mask, fresh] = [arena.allocateBits(n, count), arena.allocateBits(n, 1), arena.allocateBits(1, count)];
  const everyBit = arena.store([...Array(n).keys()]);
  const step = (): void => {
    codec.decode(llrs, decoded, count);
    codec.encode(decoded.bits, words, count);
    for (let first = 0; first < count; first += LANES) {
      arena.wordsAt(mask, n).fill(verifies ? arena.words[bitsAt(decoded.ok, 1, first) / WORD_BYTES] : -1);
      tiles.pin(llrsAt(llrs, n, first), everyBit, n, mask, bitsAt(words, n, first), magnitude);
    }
  };
  return { told: llrs, learnt: llrs, codeword: llrs, ok: decoded.ok, fresh, isStateless: true, step };
}
