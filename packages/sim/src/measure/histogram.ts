import { bitsAt, LANES, llrsAt, loadTileKernel, WORD_BYTES } from "@polarweave/core/internal";
import { listIn } from "../schedule/sums.js";
import type { PointMeasurement } from "./measurement.js";

/** How many words reach the outer decoder with each number of wrong symbols, which is what a switch's counters report. */
export const symbolHistogram: PointMeasurement = {
  bind({ arena, outer: { n, symbolBits = 1, corrects } }, { codewords }, sums) {
    if (corrects === undefined) return undefined;
    const [tiles, decisions, wrongs] = [loadTileKernel(arena), arena.allocateBits(n, LANES), new Int32Array(LANES)];
    return {
      onWords(llrs, first, count) {
        const [bins, { words }, received] = [listIn(sums(), "histogram", corrects + 2), arena, decisions / WORD_BYTES];
        for (let word = 0; word < count; word += LANES) {
          tiles.decide(llrsAt(llrs, n, word), decisions, n);
          const sent = bitsAt(codewords, n, first + word) / WORD_BYTES;
          wrongs.fill(0);
          for (let bit = 0; bit < n; ) {
            let lanes = 0;
            for (const end = bit + symbolBits; bit < end; bit++) lanes |= words[received + bit] ^ words[sent + bit];
            for (; lanes !== 0; lanes &= lanes - 1) wrongs[31 - Math.clz32(lanes & -lanes)]++;
          }
          for (let lane = 0; lane < Math.min(LANES, count - word); lane++) bins[Math.min(corrects + 1, wrongs[lane])]++;
        }
      },
    };
  },
  figure: {
    name: "histogram",
    isList: true,
    doc: "The shares of words that reach the outer decoder with 0, 1 and so on up to the wrong symbols that it corrects, and last with more.",
    of({ histogram }) {
      if (!Array.isArray(histogram)) return undefined;
      const words = histogram.reduce((sum, count) => sum + count, 0);
      return histogram.map((count) => count / words);
    },
  },
};
