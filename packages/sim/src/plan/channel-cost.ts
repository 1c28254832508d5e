// The latency and the buffer of a link with a channel interleaver, from when each bit of a word arrives.
import { spansOf, type Timing, timeOf, wrapped } from "@polarweave/core/internal";

/** The words that the receiver lets go one at a time, and the slots of the blocks that carry them. */
export interface Words {
  timing: Timing;
  wordBits: number;
  /** The slots of a block. */
  k: number;
}

/** The bits that are held at each frame of a period, in the steady state. */
class Occupancy {
  readonly #changes: Float64Array;

  constructor(private readonly frames: number) {
    this.#changes = new Float64Array(frames + 1);
  }

  /** From the frame `first` to the frame `last`, which may lie in other periods. */
  hold(bits: number, first: number, last: number): void {
    const [{ frames }, end] = [this, last + 1];
    this.#changes[0] += bits * (Math.floor(end / frames) - Math.floor(first / frames));
    this.#changes[wrapped(first, frames)] += bits;
    this.#changes[wrapped(end, frames)] -= bits;
  }

  get most(): number {
    let [held, most] = [0, 0];
    for (const change of this.#changes.subarray(0, this.frames)) {
      held += change;
      most = Math.max(most, held);
    }
    return most;
  }
}

/**
 * `sent` is the timing of the channel interleaver, and `blocks` are those of a common period. A block is decoded when
 * its last bit has arrived, and a word when its last block has been. A block that lies within one frame is decoded from
 * that frame, so it needs no buffer. A single code has no `words`.
 */
export function costThroughChannel(
  sent: Timing,
  n: number,
  blocks: number,
  words?: Words,
): { latency: number; buffer: number } {
  const frameOf = (slot: number): number => Math.floor(slot / n);
  const { firsts, lasts } = spansOf(sent, n);
  const [starts, ends] = [firsts, lasts].map((slots) => ({ times: slots.map(frameOf), period: sent.period / n }));
  const held = new Occupancy((blocks / firsts.length) * starts.period);
  let latency = 0;
  for (let block = 0; block < blocks; block++) {
    const [start, end] = [timeOf(starts, block), timeOf(ends, block)];
    if (!words) latency = Math.max(latency, end - start + 1);
    for (let bit = block * n; start < end && bit < (block + 1) * n; bit++)
      held.hold(1, frameOf(timeOf(sent, bit)), end);
  }
  if (!words) return { latency, buffer: held.most };

  const { timing, wordBits, k } = words;
  const blockOf = (bit: number): number => Math.floor(timeOf(timing, bit) / k);
  const bits = ((blocks * k) / timing.period) * timing.times.length;
  for (let first = 0; first < bits; first += wordBits) {
    let [start, end] = [Infinity, -Infinity];
    for (let bit = first; bit < first + wordBits; bit++) {
      start = Math.min(start, timeOf(starts, blockOf(bit)));
      end = Math.max(end, timeOf(ends, blockOf(bit)));
    }
    latency = Math.max(latency, end - start + 1);
    for (let bit = first; bit < first + wordBits; bit++) {
      const block = blockOf(bit);
      const decoded = timeOf(ends, block);
      // In the frame that completes it, a block that was buffered has been counted already.
      held.hold(1, timeOf(starts, block) < decoded ? decoded + 1 : decoded, end);
    }
  }
  return { latency, buffer: held.most };
}
