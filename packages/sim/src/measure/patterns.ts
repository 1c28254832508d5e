import { bitsAt, LANES, WORD_BYTES } from "@polarweave/core/internal";
import { FrontEnd } from "../engine/receivers/front-end.js";
import { Slicer } from "../engine/receivers/slicer.js";
import { Transmitter } from "../engine/transmitter.js";
import { listIn } from "../schedule/sums.js";
import { type Measurement, randomOf } from "./measurement.js";

/**
 * Asks for the error patterns of the frames that go into the channel. With `cell` the frames are not decoded: the
 * channel's hard decisions are cut into pieces of that many bits, each of which counts as a block.
 */
export interface Sampling {
  cell?: number;
  /** The positions of a frame, in the order in which they fill the cells. */
  order?: Int32Array;
  /** The class of each block of a period. Without them all are of class 0, and a last cell that is short is ignored. */
  classes?: Int32Array;
}

/** For each block of a frame of `length` bits, its positions in the frame. */
function blocksOf(
  length: number,
  { cell = length, order = new Int32Array(length).map((_, i) => i), classes }: Sampling,
): Int32Array[] {
  const count = (classes ? Math.ceil : Math.floor)(length / cell);
  return Array.from({ length: count }, (_, i) => order.subarray(i * cell, (i + 1) * cell));
}

/** Its `patterns` list the blocks of one batch that have errors: for each, its class, how many, and then their positions. */
export const errorPatterns: Measurement<Sampling> = {
  bind(link, sampling) {
    const [{ arena, periods, sent: last }, transmitter, isRaw] = [
      link,
      new Transmitter(link),
      sampling.cell !== undefined,
    ];
    const receiver = new (isRaw ? Slicer : FrontEnd)(link);
    const [length, sent] = isRaw ? [last.codec.n, transmitter.frames] : [last.codec.k, transmitter.inputOf(last)];
    const blocks = blocksOf(length, sampling);
    return (batch, sums) => {
      receiver.receive(transmitter.send(batch, randomOf(batch)), {});
      const [found, { words }] = [listIn(sums, "patterns", 0), arena];
      for (let first = 0; first < last.frames; first += LANES) {
        const [a, b] = [sent, receiver.decoded.bits].map((bits) => bitsAt(bits, length, first) / WORD_BYTES);
        const inUse = -1 >>> Math.max(0, first + LANES - last.frames);
        for (let block = 0; block < blocks.length; block++) {
          const positions = blocks[block];
          let failed = 0;
          for (let i = 0; i < positions.length; i++) failed |= words[a + positions[i]] ^ words[b + positions[i]];
          for (failed &= inUse; failed !== 0; failed &= failed - 1) {
            const lane = failed & -failed;
            const inPeriod = Math.floor((first + 31 - Math.clz32(lane)) / periods) * blocks.length + block;
            const head = found.push(sampling.classes?.[inPeriod] ?? 0, 0);
            for (let i = 0; i < positions.length; i++)
              if ((words[a + positions[i]] ^ words[b + positions[i]]) & lane) found.push(i);
            found[head - 1] = found.length - head;
          }
        }
      }
    };
  },
};
