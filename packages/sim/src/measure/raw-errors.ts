import { bitsAt } from "@polarweave/core/internal";
import { loadKernel } from "../engine/kernel.js";
import { BITS, ERASURES, ERRORS, SEEN } from "../estimate/raw-sums.js";
import { listIn } from "../schedule/sums.js";
import type { Batch, PointMeasurement } from "./measurement.js";

/**
 * To look at every LLR would slow the fastest links. So the first batches are all measured, and then `PER_OCTAVE` in
 * each doubling of their number, until that is only one in `WIDEST_GROUP`.
 */
const [PER_OCTAVE, WIDEST_GROUP] = [8, 64];

/** A rate from fewer errors than this may be out by more than a fifth, even without bursts. */
const ENOUGH_ERRORS = 100;

/** How many batches this one stands for, or 0. Its place in its group varies, so that it follows no shard and no periodic noise. */
function weightOf({ number, isRecorded }: Batch): number {
  if (isRecorded) return 1;
  let group = 1;
  while (group < WIDEST_GROUP && number >= 2 * PER_OCTAVE * group) group *= 2;
  const chosen = (Math.imul(Math.floor(number / group), 0x9e3779b1) >>> 0) / 2 ** 32;
  return number % group === Math.floor(chosen * group) ? group : 0;
}

/** The errors of hard decisions at the channel's output. */
export const rawErrors: PointMeasurement = {
  bind({ arena, sent }, { frames }, sums, batch) {
    const [kernel, { n }, counts] = [loadKernel(arena), sent.codec, arena.allocate(2 * Float64Array.BYTES_PER_ELEMENT)];
    return {
      onSignal(llrs, first, count) {
        const [raw, weight] = [listIn(sums(), "raw", 4), weightOf(batch())];
        if (weight === 0) return;
        kernel.countRawErrors(llrs, bitsAt(frames, n, first), n, count, counts);
        const [flips, erasures] = new Float64Array(arena.memory.buffer, counts, 2);
        raw[BITS] += weight * n * count;
        raw[ERRORS] += weight * (flips + erasures / 2);
        raw[ERASURES] += weight * erasures;
        raw[SEEN] += flips + erasures;
      },
    };
  },
  figure: {
    name: "rawBer",
    isList: false,
    doc: "The error rate of hard decisions at the channel's output, in a sample of the batches. Absent if that had fewer than 100 errors.",
    of: ({ raw }) => (Array.isArray(raw) && raw[SEEN] >= ENOUGH_ERRORS ? raw[ERRORS] / raw[BITS] : undefined),
  },
};
