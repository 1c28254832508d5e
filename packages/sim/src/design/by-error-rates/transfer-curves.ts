// The two curves of an EXIT chart, each from one code alone and made to be cheap. Both codes are linear, so the LLRs are turned
// into those of the word of zeros. Then codes that differ a little meet the very same noise, and compare sharply.
import { createRandom } from "@polarweave/core";
import {
  type BatchSoftDecoder,
  LANES,
  type Pointer,
  type SoftFrames,
  type SoftUse,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { BoundLink } from "../../engine/bound-link.js";
import { gaussianLlr, SETTLING_STEPS } from "../../estimate/information.js";
import { channelOf } from "../../link/stages.js";
import type { Measurement } from "../../measure/measurement.js";
import { add, listIn } from "../../schedule/sums.js";

export interface CurvePlan extends SoftUse {
  /** Of 32 frames, in a batch. */
  tiles: number;
}

export interface InnerCurvePlan extends CurvePlan {
  informationSet: number[];
  /** Of the priors, rising as they do from round to round. */
  deviations: number[];
  damping: number;
}

const STEPS_PER_PRIOR = 2;
const [REACH, BINS_PER_UNIT] = [32, 16];
const NORMALS = 2 ** 14;
/** Each tile is misled so many `times`. The others are in units of an LLR. */
const MISLED = { times: 4, steps: 3, prior: 20, lowest: -6, scale: 5 };

/** What an LLR for a bit of 0 lacks of a whole bit. Too much confidence costs, as it does in a receiver. */
const DOUBTS = new Float32Array(2 * REACH * BINS_PER_UNIT).map((_, bin) =>
  Math.log2(1 + Math.exp(REACH - (bin + 0.5) / BINS_PER_UNIT)),
);
const doubtOf = (llr: number): number =>
  llr >= REACH - 1 ? 0 : DOUBTS[llr > -REACH ? ((llr + REACH) * BINS_PER_UNIT) | 0 : 0];

const source = createRandom("priors");
const normals = new Float32Array(NORMALS + LANES).map(() => source.normal());

/** A soft decoder with one tile of frames. */
class Tile {
  readonly decoder: BatchSoftDecoder;
  readonly frames: SoftFrames & Record<"message" | "codewordOut", Pointer>;

  constructor(
    private readonly link: BoundLink,
    { rule }: SoftUse,
    isInner: boolean,
  ) {
    const { arena, outer } = link;
    this.decoder = outer.bindSoft?.({ rule }) as BatchSoftDecoder;
    const [codeword, codewordOut, message, messageOut] = [outer.n, outer.n, outer.k, outer.k].map((length) =>
      arena.allocateLlrs(length, LANES),
    );
    const [ok, fresh] = [0, 1].map(() => arena.allocateBits(1, LANES));
    const wanted = isInner ? { message, codewordOut: 0 } : { message: 0, codewordOut };
    const state = arena.allocate(this.decoder.stateBytes);
    this.frames = { count: LANES, codeword, messageOut, ok, fresh, isSteady: true, state, ...wanted };
  }

  llrsAt(pointer: Pointer, length: number): Float32Array {
    return this.link.arena.floats.subarray(pointer / WORD_BYTES, pointer / WORD_BYTES + length * LANES);
  }

  step(steps: number, isFresh: boolean): void {
    for (let step = 0; step < steps; step++) {
      this.link.arena.words[this.frames.fresh / WORD_BYTES] = isFresh && step === 0 ? -1 : 0;
      this.decoder.step(this.frames);
    }
  }
}

/** Turns the LLRs of `sent` into those of zeros. */
function asZeros(llrs: Float32Array, sent: ArrayLike<number>): void {
  for (let i = 0; i < llrs.length; i++) llrs[i] *= 1 - 2 * ((sent[i >> 5] >>> i) & 1);
}

/** Each bit takes its normal numbers from its own start, which it keeps when other bits change. */
function drawPriors(priors: Float32Array, starts: Int32Array, mean: number, scale: number): void {
  for (let i = 0; i < priors.length; i++) priors[i] = mean + scale * normals[starts[i >> 5] + (i & 31)];
}

/** Of what the outer decoder is told. The channel's own LLR of a systematic bit, at `sentAt`, is not damped. */
function doubtIn(learnt: Float32Array, llrs: Float32Array, sentAt: Int32Array, damping: number): number {
  let doubt = 0;
  for (let bit = 0; bit < sentAt.length; bit++) {
    const own = Math.max(0, sentAt[bit]) * LANES;
    const share = sentAt[bit] < 0 ? 0 : 1 - damping;
    for (let lane = 0; lane < LANES; lane++)
      doubt += doubtOf(damping * learnt[bit * LANES + lane] + share * llrs[own + lane]);
  }
  return doubt;
}

/**
 * Gives one bit of each block a prior that is wrong, and the others a sure one, as when one word is caught in a trapping set. The
 * loops of the code hand a bit's own prior back to it, which can hold the word there. Returns the mean of a Chernoff bound on that.
 */
function holdOf(tile: Tile, priors: Float32Array, learnt: Float32Array, starts: Int32Array): number {
  drawPriors(priors, starts, 0, 1);
  const misled = new Int32Array(LANES).map((_, lane) => lane);
  for (let i = LANES; i < priors.length; i++) if (priors[i] > priors[misled[i & 31]]) misled[i & 31] = i;
  priors.fill(MISLED.prior);
  for (const i of misled) priors[i] = -MISLED.prior;
  tile.step(MISLED.steps, false);
  return misled.reduce((sum, i) => sum + Math.exp(-Math.max(MISLED.lowest, learnt[i]) / MISLED.scale), 0) / LANES;
}

/** Its sums are the `doubts` after each prior, and the mean `hold`. */
export const innerCurve: Measurement<InnerCurvePlan> = {
  isOneBatch: true,
  bind(link, plan) {
    const [{ arena, outer }, { informationSet, deviations, damping }] = [link, plan];
    const [{ n, k }, tile, bits] = [outer, new Tile(link, plan, true), arena.allocateBits(outer.n, LANES)];
    const { codeword, message, messageOut } = tile.frames;
    const sentAt = new Int32Array(k).map((_, bit) => tile.decoder.messagePositions?.[bit] ?? -1);
    return ({ value, seed, number }, sums) => {
      const [random, channel] = [createRandom("inner curve", seed, number), channelOf(link).at(value)];
      const [llrs, priors, learnt] = [tile.llrsAt(codeword, n), tile.llrsAt(message, k), tile.llrsAt(messageOut, k)];
      const [doubts, sent] = [listIn(sums, "doubts", deviations.length), arena.wordsAt(bits, n)];
      for (let turn = 0; turn < plan.tiles; turn++) {
        for (let i = 0; i < n; i++) sent[i] = random.uint32();
        channel.reseed(random, { periods: LANES, frames: LANES, number });
        channel.transmit(bits, codeword, n, LANES);
        asZeros(llrs, sent);
        const offset = random.below(NORMALS);
        const starts = sentAt.map((_, bit) => (offset + informationSet[bit] * (LANES + 1)) % NORMALS);
        for (const [level, deviation] of deviations.entries()) {
          drawPriors(priors, starts, (damping * deviation ** 2) / 2, damping * deviation);
          tile.step(level === 0 ? 2 * STEPS_PER_PRIOR : STEPS_PER_PRIOR, level === 0);
          doubts[level] += doubtIn(learnt, llrs, sentAt, damping);
        }
        for (let time = 0; time < MISLED.times; time++) {
          const shift = random.below(NORMALS);
          const hold = holdOf(
            tile,
            priors,
            learnt,
            starts.map((start) => (start + shift) % NORMALS),
          );
          add(sums, "hold", hold / MISLED.times / plan.tiles);
        }
      }
    };
  },
};

/** The value of a batch is the deviation of the LLRs. Its sum is the `doubt` of what the decoder learns. */
export const outerCurve: Measurement<CurvePlan> = {
  bind(link, plan) {
    const [{ n }, tile] = [link.outer, new Tile(link, plan, false)];
    const { codeword, codewordOut } = tile.frames;
    return ({ value, seed, number }, sums) => {
      const random = createRandom("outer curve", seed, number);
      for (let turn = 0; turn < plan.tiles; turn++) {
        const llrs = tile.llrsAt(codeword, n);
        for (let i = 0; i < llrs.length; i++) llrs[i] = gaussianLlr(0, value, random);
        tile.step(tile.decoder.isStateless ? 1 : SETTLING_STEPS, true);
        add(
          sums,
          "doubt",
          tile.llrsAt(codewordOut, n).reduce((doubt, llr) => doubt + doubtOf(llr), 0),
        );
      }
    };
  },
};
