// Tal and Vardy, "How to Construct Polar Codes", arXiv:1105.6164. Each bit channel is followed exactly, except that
// after every split its outputs are merged down to a fixed number. Merging only degrades, so each error probability
// is an upper bound.
import { degradingMerge, type Output } from "./degrading-merge.js";
import { polarise } from "./polarise.js";

const QUANTISER_BINS = 4000;

/** Pairs of outputs kept, half of the paper's mu. The work grows with its square. */
const outputsKept = (n: number): number => (n <= 2048 ? 32 : 16);

/** The AWGN channel with |y| cut into narrow bins, out to ten standard deviations. */
function quantiseAwgn(esn0: number): Output[] {
  const sigma = Math.sqrt(0.5 / 10 ** (esn0 / 10));
  const width = (1 + 10 * sigma) / QUANTISER_BINS;
  const mass = (offset: number): number =>
    (width * Math.exp(-0.5 * (offset / sigma) ** 2)) / (sigma * Math.sqrt(2 * Math.PI));
  return Array.from({ length: QUANTISER_BINS }, (_, bin) => {
    const y = (bin + 0.5) * width;
    return { right: mass(y - 1), wrong: mass(y + 1) };
  });
}

/** Visits each unordered pair of outputs of two uses of a channel, with how often it occurs. */
function forEachPair(channel: Output[], visit: (a: Output, b: Output, times: number) => void): void {
  channel.forEach((a, i) => {
    for (let j = i; j < channel.length; j++) visit(a, channel[j], i === j ? 1 : 2);
  });
}

/** The channel from u0 to (y0, y1). */
function worse(channel: Output[]): Output[] {
  const outputs: Output[] = [];
  forEachPair(channel, (a, b, times) =>
    outputs.push({
      right: times * (a.right * b.right + a.wrong * b.wrong),
      wrong: times * (a.right * b.wrong + a.wrong * b.right),
    }),
  );
  return outputs;
}

/** The channel from u1 to (y0, y1, u0): the two looks agree, or they disagree. */
function better(channel: Output[]): Output[] {
  const outputs: Output[] = [];
  forEachPair(channel, (a, b, times) => {
    const [first, second] = [times * a.right * b.wrong, times * a.wrong * b.right];
    outputs.push(
      { right: times * a.right * b.right, wrong: times * a.wrong * b.wrong },
      { right: Math.max(first, second), wrong: Math.min(first, second) },
    );
  });
  return outputs;
}

/** For each bit channel at Es/N0 in dB, -ln of the bound on its error probability. */
export function talVardyScores(n: number, esn0: number): Float64Array {
  const size = outputsKept(n);
  return polarise(
    n,
    degradingMerge(quantiseAwgn(esn0), size),
    (channel) => degradingMerge(worse(channel), size),
    (channel) => degradingMerge(better(channel), size),
    (channel) => -Math.log(channel.reduce((sum, { wrong }) => sum + wrong, 0)),
  );
}
