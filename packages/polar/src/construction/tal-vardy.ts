// Tal and Vardy, "How to Construct Polar Codes", arXiv:1105.6164. Each bit channel is followed exactly, except that
// after every split its outputs are merged down to a fixed number. Merging only degrades, so each error probability
// is an upper bound.
import type { Length } from "../length.js";
import { degradingMerge, type Outputs } from "./degrading-merge.js";
import { polarise } from "./polarise.js";

const QUANTISER_BINS = 4000;

/** Pairs of outputs kept, half of the paper's mu. The work grows with its square. */
const outputsKept = (n: number): number => (n <= 2048 ? 24 : 16);

/** The AWGN channel with |y| cut into narrow bins, out to ten standard deviations. */
function quantiseAwgn(esn0: number): Outputs {
  const sigma = Math.sqrt(0.5 / 10 ** (esn0 / 10));
  const width = (1 + 10 * sigma) / QUANTISER_BINS;
  const mass = (offset: number): number =>
    (width * Math.exp(-0.5 * (offset / sigma) ** 2)) / (sigma * Math.sqrt(2 * Math.PI));
  const centres = Array.from({ length: QUANTISER_BINS }, (_, bin) => (bin + 0.5) * width);
  return { right: centres.map((y) => mass(y - 1)), wrong: centres.map((y) => mass(y + 1)) };
}

/** What two channels make of u0 (the worse channel), or of u1 given u0 (the better). */
function split(a: Outputs, b: Outputs, isBetter: boolean): Outputs {
  const outputs: Outputs = { right: [], wrong: [] };
  for (let i = 0; i < a.right.length; i++) {
    for (let j = a === b ? i : 0; j < b.right.length; j++) {
      const times = a === b && i !== j ? 2 : 1; // Of one channel, (i, j) and (j, i) are alike.
      const bothRight = times * a.right[i] * b.right[j];
      const bothWrong = times * a.wrong[i] * b.wrong[j];
      const firstWrong = times * a.wrong[i] * b.right[j];
      const secondWrong = times * a.right[i] * b.wrong[j];
      if (isBetter) {
        // The two looks at u1 agree, or they disagree.
        outputs.right.push(bothRight, Math.max(firstWrong, secondWrong));
        outputs.wrong.push(bothWrong, Math.min(firstWrong, secondWrong));
      } else {
        outputs.right.push(bothRight + bothWrong);
        outputs.wrong.push(firstWrong + secondWrong);
      }
    }
  }
  return outputs;
}

/** For each bit channel at Es/N0 in dB, -ln of the bound on its error probability. */
export function talVardyScores(length: Length, esn0: number): Float64Array {
  const size = outputsKept(length.n);
  return polarise<Outputs>(length, {
    of: (copies) => degradingMerge(quantiseAwgn(esn0 + 10 * Math.log10(copies)), size),
    worse: (a, b) => degradingMerge(split(a, b, false), size),
    better: (a, b) => degradingMerge(split(a, b, true), size),
    score: ({ wrong }) => -Math.log(wrong.reduce((sum, share) => sum + share)),
  });
}
