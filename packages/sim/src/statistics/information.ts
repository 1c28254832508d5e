// Mutual information between bits and their LLRs, in bits.

const BINS = 160;
/** Bins are even in asinh(LLR), which is 5 at an LLR of 74. */
const REACH = 5;

const entropy = (p: number): number => (p <= 0 || p >= 1 ? 0 : -p * Math.log2(p) - (1 - p) * Math.log2(1 - p));

/** Measures by histogram, so the LLRs need not be true ones. */
export class InformationMeter {
  readonly #counts = new Float64Array(2 * BINS);

  add(bit: number, llr: number): void {
    const bin = Math.floor(((Math.asinh(llr) / REACH + 1) * BINS) / 2);
    this.#counts[2 * Math.max(0, Math.min(BINS - 1, bin)) + bit]++;
  }

  get information(): number {
    let [all, ones, doubt] = [0, 0, 0];
    for (let bin = 0; bin < BINS; bin++) {
      const count = this.#counts[2 * bin] + this.#counts[2 * bin + 1];
      [all, ones] = [all + count, ones + this.#counts[2 * bin + 1]];
      if (count > 0) doubt += count * entropy(this.#counts[2 * bin] / count);
    }
    return Math.max(0, 1 - doubt / all / entropy(ones / all) || 0);
  }
}

/** Of true Gaussian LLRs with this deviation, whose mean is half their variance (ten Brink's J). */
function informationOf(deviation: number): number {
  const step = 0.02;
  let doubt = 0;
  for (let z = -8; z < 8; z += step)
    doubt += Math.exp((-z * z) / 2) * Math.log2(1 + Math.exp(-deviation * (deviation / 2 + z)));
  return 1 - (doubt * step) / Math.sqrt(2 * Math.PI);
}

/** The deviation of true Gaussian LLRs that carry this much. */
export function deviationFor(information: number): number {
  let [low, high] = [0, 16];
  for (let i = 0; i < 30; i++)
    [low, high] = informationOf((low + high) / 2) < information ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return low;
}
