import { stagesOf } from "../link/stages.js";
import { listIn } from "../schedule/sums.js";
import type { PointMeasurement } from "./measurement.js";

/** The sum `iterations` holds a pair for each of two codes: its iterations, and the frames that were sent meanwhile. */
const LENGTH = 4;

/** The work of iterative decoders. Each sum has its own count of frames, so stored work that lacks it has no part in the mean. */
export const decoderIterations: PointMeasurement = {
  bind(link, _transmitter, sums) {
    const codes = stagesOf(link, "code");
    const note = (code: number, iterations: number | undefined, frames: number): void => {
      const list = listIn(sums(), "iterations", LENGTH);
      if (iterations === undefined) return;
      list[2 * code] += iterations;
      list[2 * code + 1] += frames;
    };
    return {
      onDecoded(rounds) {
        if (rounds !== undefined) return note(0, rounds, link.periods);
        for (const [i, { codec, frames }] of codes.entries())
          if (codec.takeIterations) note(i, codec.takeIterations(), frames);
      },
    };
  },
  figure: {
    name: "meanIterations",
    isList: false,
    doc: "The iterations that a decoder ran for a frame, over all rounds. If both decoders of a link iterate, it is the inner one's for a block plus the outer one's for a word. With a turbo receiver, or in a parallel or a product join, an iteration is a round.",
    of({ iterations }) {
      if (!Array.isArray(iterations)) return undefined;
      const means = [0, 2].flatMap((at) => (iterations[at + 1] > 0 ? iterations[at] / iterations[at + 1] : []));
      return means.length > 0 ? means.reduce((sum, mean) => sum + mean) : undefined;
    },
  },
};
