import { LANES } from "@polarweave/core/internal";
import { loadKernel } from "../engine/kernel.js";
import type { Monitor } from "../engine/monitor.js";
import { receiverFor } from "../engine/receivers/table.js";
import { Transmitter } from "../engine/transmitter.js";
import { ERROR_FIELDS } from "../estimate/counts.js";
import { add, type Sums } from "../schedule/sums.js";
import { type Batch, type Measurement, randomOf } from "./measurement.js";
import { POINT_MEASUREMENTS } from "./point-table.js";

/** One monitor that passes everything on to several. */
const joined = (monitors: readonly Monitor[]): Monitor => ({
  lap: monitors.find(({ lap }) => lap)?.lap,
  onSignal: (llrs, first, count) => monitors.forEach(({ onSignal }) => void onSignal?.(llrs, first, count)),
  onWords: (llrs, first, count) => monitors.forEach(({ onWords }) => void onWords?.(llrs, first, count)),
  onDecoded: (rounds) => monitors.forEach(({ onDecoded }) => void onDecoded?.(rounds)),
});

/** Counts the ERROR_FIELDS, the receiver's rounds if it has any, and whatever the point table adds. */
export const errorCounts: Measurement<Monitor | undefined> = {
  bind(link, profiler = {}) {
    const { arena, outer, words, periods } = link;
    const [transmitter, receiver, kernel] = [new Transmitter(link), receiverFor(link), loadKernel(arena)];
    const errorsOfWords = arena.allocateBits(LANES, words);
    const totals = arena.allocate(ERROR_FIELDS.length * Float64Array.BYTES_PER_ELEMENT);
    let current: { batch: Batch; sums: Sums };
    const monitor = joined([
      profiler,
      ...POINT_MEASUREMENTS.flatMap(
        (other) =>
          other.bind(
            link,
            transmitter,
            () => current.sums,
            () => current.batch,
          ) ?? [],
      ),
    ]);
    return (batch, sums) => {
      current = { batch, sums };
      receiver.receive(transmitter.send(batch, randomOf(batch), monitor), monitor);
      monitor.onDecoded?.(receiver.rounds);
      kernel.countDifferences(transmitter.messages, receiver.decoded.bits, outer.k, words, errorsOfWords);
      kernel.tally(errorsOfWords, words / periods, periods, totals);
      const counts = new Float64Array(arena.memory.buffer, totals, ERROR_FIELDS.length);
      for (const [i, name] of ERROR_FIELDS.entries()) add(sums, name, counts[i]);
      if (receiver.rounds !== undefined) add(sums, "rounds", receiver.rounds);
      monitor.lap?.("count");
    };
  },
};
