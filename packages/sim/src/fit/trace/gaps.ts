// A trace as its gaps: the numbers of right bits between errors. Long gaps of nearly one length share a class.

/** Measured errors. */
export interface ErrorTrace {
  /** The positions of the wrong bits, from 0 and ascending. */
  positions: Float64Array;
  /** The bits that were observed. */
  length: number;
}

/** Runs of successive gaps. Each run is taken to start afresh, just after an error. */
export interface GapRuns {
  /** The gap that stands for each class. */
  lengths: number[];
  /** The class of each gap, one run after another. */
  classes: Uint16Array;
  /** The gaps in a run. The last run may have fewer. */
  run: number;
  /** How often each run occurs, if not once. */
  weights?: Float64Array;
}

/** This bounds the memory of the forward pass. */
const LONGEST_RUN = 2 ** 16;

/**
 * Each class is stood for by the mean of its gaps. The log-likelihood of a long gap is all but linear in its length, so
 * the mean loses next to nothing. The bits before the first error and after the last make one gap together.
 */
function classified({ positions, length }: ErrorTrace, perOctave: number): Pick<GapRuns, "lengths" | "classes"> {
  const [exact, count] = [4 * perOctave, positions.length];
  const [numbers, classes] = [new Int32Array(exact + 54 * perOctave).fill(-1), new Uint16Array(count)];
  const [sums, counts]: number[][] = [[], []];
  for (let i = 0; i < count; i++) {
    const gap = (i + 1 < count ? positions[i + 1] : length + positions[0]) - positions[i] - 1;
    const key = gap < exact ? gap : exact + Math.floor(perOctave * Math.log2(gap / exact));
    if (numbers[key] < 0) {
      numbers[key] = counts.push(0) - 1;
      sums.push(0);
    }
    classes[i] = numbers[key];
    sums[classes[i]] += gap;
    counts[classes[i]]++;
  }
  // A length with few binary digits takes few products of matrices.
  const lengths = sums.map((total, c) => {
    const unit = 2 ** Math.max(0, Math.floor(Math.log2(total / counts[c] / (32 * perOctave))));
    return unit * Math.round(total / counts[c] / unit);
  });
  return { lengths, classes };
}

export const gapsOf = (trace: ErrorTrace): GapRuns => ({ ...classified(trace, 16), run: LONGEST_RUN });

/** The pairs of successive gaps, in wide classes. However long the trace, they are few, and its rare bursts are among them. */
export function gapPairsOf(trace: ErrorTrace): GapRuns {
  const { lengths, classes } = classified(trace, 1.5);
  const counts = new Float64Array(lengths.length ** 2);
  for (let i = 1; i < classes.length; i++) counts[classes[i - 1] * lengths.length + classes[i]]++;
  const pairs = [...counts.keys()].filter((pair) => counts[pair] > 0);
  return {
    lengths,
    classes: Uint16Array.from(pairs.flatMap((pair) => [Math.floor(pair / lengths.length), pair % lengths.length])),
    run: 2,
    // Each gap is in two pairs.
    weights: Float64Array.from(pairs, (pair) => counts[pair] / 2),
  };
}
