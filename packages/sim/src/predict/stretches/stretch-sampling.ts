// The first step of a prediction with an inner code on a channel with memory, as a measurement of that code alone. A
// stretch is one period of it: a block, or the blocks that a channel interleaver mixes.

import type { ErrorChain } from "@polarweave/core";
import { bitsAt, LANES, loadTileKernel, type Pointer, tilesFor, WORD_BYTES } from "@polarweave/core/internal";
import type { BoundLink } from "../../engine/bound-link.js";
import type { Monitor } from "../../engine/monitor.js";
import { FrontEnd } from "../../engine/receivers/front-end.js";
import { Transmitter } from "../../engine/transmitter.js";
import { channelOf } from "../../link/stages.js";
import { type Measurement, randomOf } from "../../measure/measurement.js";
import { listIn } from "../../schedule/sums.js";
import { BoundaryStates, chainsForStretches } from "./boundary-states.js";

export interface StretchSampling {
  /** The channel's symbols in a stretch, with the bit of a block, as `block * n + bit`, that each slot carries. */
  slots: Int32Array;
  symbolBits: number;
  /** The value of the channel that the sample is to stand for. The batches may be at a noisier one. */
  value: number;
}

/** Calls `found` for each bit in which two sets of frames differ. Frame f is block f / periods of stretch f % periods. */
function eachDifference(
  { arena: { words }, periods, sent: { frames } }: BoundLink,
  [a, b]: Pointer[],
  length: number,
  found: (stretch: number, bit: number) => void,
): void {
  for (let first = 0; first < frames; first += LANES) {
    const [x, y] = [a, b].map((bits) => bitsAt(bits, length, first) / WORD_BYTES);
    const inUse = -1 >>> Math.max(0, first + LANES - frames);
    for (let bit = 0; bit < length; bit++) {
      for (let lanes = (words[x + bit] ^ words[y + bit]) & inUse; lanes !== 0; lanes &= lanes - 1) {
        const frame = first + 31 - Math.clz32(lanes & -lanes);
        found(frame % periods, Math.floor(frame / periods) * length + bit);
      }
    }
  }
}

function masksOf(slots: number[], symbolBits: number): [symbol: number, mask: number][] {
  const errors: [number, number][] = [];
  for (const slot of slots.sort((a, b) => a - b)) {
    const symbol = Math.floor(slot / symbolBits);
    if (errors.at(-1)?.[0] !== symbol) errors.push([symbol, 0]);
    errors[errors.length - 1][1] |= 1 << (slot % symbolBits);
  }
  return errors;
}

/**
 * Only stretches with errors at the channel's output are reported, since the chain tells the rest. `mended` has the weight
 * of those that were decoded right, from state to state, and `squares` the sum of all squared weights by first state.
 * `failed` lists the others: the two states, the weight, how many message bits are wrong, and then which.
 */
export const stretchSampling: Measurement<StretchSampling> = {
  bind(link, { slots, symbolBits, value: wanted }) {
    const [{ arena, sent, periods }, channel] = [link, channelOf(link)];
    const [transmitter, receiver, tiles] = [new Transmitter(link), new FrontEnd(link), loadTileKernel(arena)];
    const { n, k } = sent.codec;
    const [decisions, slotOf] = [arena.allocateBits(n, sent.frames), new Int32Array(slots.length)];
    for (const [slot, bit] of slots.entries()) if (bit >= 0) slotOf[bit] = slot;
    const monitor: Monitor = {
      onSignal: (llrs, first, count) => tiles.decide(llrs, bitsAt(decisions, n, first), tilesFor(count) * n),
    };
    let boundaries: BoundaryStates | undefined;
    return (batch, sums) => {
      if (!boundaries) {
        const chains = [...new Set([wanted, batch.value])].map((value) => channel.chainAt(value) as ErrorChain);
        const [own, noisier] = chainsForStretches(chains, symbolBits);
        boundaries = new BoundaryStates(slots.length / symbolBits, noisier ?? own, noisier && own);
      }
      const [random, { states }] = [randomOf(batch), boundaries];
      receiver.receive(transmitter.send(batch, random, monitor), {});
      const [raw, decoded] = [0, 1].map(() => Array<number[] | undefined>(periods));
      const note = (lists: (number[] | undefined)[], stretch: number, bit: number): void => {
        lists[stretch] ??= [];
        lists[stretch].push(bit);
      };
      eachDifference(link, [transmitter.codewords, decisions], n, (stretch, bit) => note(raw, stretch, slotOf[bit]));
      eachDifference(link, [transmitter.messages, receiver.decoded.bits], k, (stretch, bit) =>
        note(decoded, stretch, bit),
      );
      const [mended, squares, failed] = [
        listIn(sums, "mended", states ** 2),
        listIn(sums, "squares", states),
        listIn(sums, "failed", 0),
      ];
      for (let stretch = 0; stretch < periods; stretch++) {
        const [errors, wrong] = [raw[stretch], decoded[stretch]];
        if (!errors && !wrong) continue;
        const { from, to, weight } = boundaries.draw(masksOf(errors ?? [], symbolBits), random);
        squares[from] += weight ** 2;
        if (!wrong) mended[from * states + to] += weight;
        else for (const number of [from, to, weight, wrong.length].concat(wrong)) failed.push(number);
      }
    };
  },
};
