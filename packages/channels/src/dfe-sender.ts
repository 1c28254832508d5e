// Drives the equaliser's kernel, for batches and for single frames.
import type { Random } from "@polarweave/core";
import {
  type Arena,
  type BatchChannel,
  bitsAt,
  GENERATOR_BYTES,
  LANES,
  llrsAt,
  type Pointer,
  seedGenerator,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Equaliser, Past } from "./dfe-chain.js";
import { loadKernel } from "./kernel.js";

/** The rows that a period carries from block to block, and which of them has the level last sent: see assembly/dfe.ts. */
const [PAST_ROWS, SENT_ROW] = [5, 3];
/** A single frame is sent in pieces of this many bits, which are whole symbols. */
const PIECE = 1024;

type DrawPast = (random: Random) => Past;

function senderIn(arena: Arena, { width, amplitude, taps, precode }: Equaliser, draw: DrawPast) {
  const kernel = loadKernel(arena);
  const [state, memory] = [arena.allocate(GENERATOR_BYTES), arena.allocate(kernel.layOutDfe(width, precode, 0))];
  kernel.layOutDfe(width, precode, memory);
  kernel.configureDfe(amplitude, taps[0] ?? 0, taps[1] ?? 0, taps[2] ?? 0);
  const pasts = memory / WORD_BYTES;
  return {
    /** The index in `arena.floats` of the first row of the lanes' pasts. */
    pasts,
    reseed: (random: Random): void => seedGenerator(arena, state, random),
    /** Puts `count` lanes from `lane` in the steady state. */
    start(random: Random, lane: number, count: number): void {
      const { floats } = arena;
      for (let at = pasts + lane; at < pasts + lane + count; at++) {
        const { misses, sent } = draw(random);
        for (let row = 0; row < SENT_ROW; row++) floats[at + row * LANES] = row < misses.length ? misses[row] : 0;
        floats[at + SENT_ROW * LANES] = sent;
      }
      // The first LLRs need the sample before them, which one random symbol provides.
      if (precode) kernel.transmitDfe(state, 0, 0, 0, 1, lane, count);
    },
    send: (bits: Pointer, llrs: Pointer, length: number, lane: number, count: number): void =>
      kernel.transmitDfe(state, bits, llrs, length, Math.ceil(length / width), lane, count),
  };
}

/** Lanes of different periods are sent together. Where a tile holds several blocks of a period, they take turns. */
export function bindDfe(arena: Arena, equaliser: Equaliser, draw: DrawPast): BatchChannel {
  const sender = senderIn(arena, equaliser, draw);
  let [stream, periods, next, kept] = [undefined as Random | undefined, 1, 0, new Float32Array()];
  const sendLanes = (bits: Pointer, llrs: Pointer, length: number, lane: number, count: number): void => {
    const [{ floats }, inArena, inKept] = [arena, sender.pasts + lane, next % periods];
    if (next < periods) sender.start(stream as Random, lane, count);
    for (let row = 0; next >= periods && row < PAST_ROWS; row++)
      for (let i = 0; i < count; i++) floats[inArena + row * LANES + i] = kept[inKept + row * periods + i];
    sender.send(bits, llrs, length, lane, count);
    for (let row = 0; row < PAST_ROWS; row++)
      for (let i = 0; i < count; i++) kept[inKept + row * periods + i] = floats[inArena + row * LANES + i];
  };
  return {
    reseed(random, batch) {
      [stream, periods, next] = [random, batch.periods, 0];
      if (kept.length < PAST_ROWS * periods) kept = new Float32Array(PAST_ROWS * periods);
      sender.reseed(random);
    },
    transmit(bits, llrs, length, frames) {
      for (let frame = 0, count = 0; frame < frames; frame += count, next += count) {
        const lane = frame % LANES;
        count = Math.min(LANES - lane, periods - (next % periods), frames - frame);
        sendLanes(bitsAt(bits, length, frame), llrsAt(llrs, length, frame), length, lane, count);
      }
    },
  };
}

export interface FrameSender {
  start(random: Random): void;
  send(bits: ArrayLike<number>, random: Random): Float32Array;
}

/** Sends the frames of one period, in lane 0. */
export function dfeFrameSender(arena: Arena, equaliser: Equaliser, draw: DrawPast): FrameSender {
  const sender = senderIn(arena, equaliser, draw);
  const [packed, received] = [arena.allocateBits(PIECE, LANES), arena.allocateLlrs(PIECE, LANES)];
  return {
    start(random) {
      sender.reseed(random);
      sender.start(random, 0, 1);
    },
    send(bits, random) {
      const [{ floats }, words, llrs] = [arena, arena.wordsAt(packed, PIECE), new Float32Array(bits.length)];
      sender.reseed(random);
      for (let first = 0; first < bits.length; first += PIECE) {
        const length = Math.min(PIECE, bits.length - first);
        for (let i = 0; i < length; i++) words[i] = bits[first + i];
        sender.send(packed, received, length, 0, 1);
        for (let i = 0; i < length; i++) llrs[first + i] = floats[received / WORD_BYTES + i * LANES];
      }
      return llrs;
    },
  };
}
