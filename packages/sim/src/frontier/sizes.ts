// Which sizes of an interleaver are worth trying. Costs are taken to grow with the size, apart from small dips.

/** Undefined for a size that cannot be built. */
type Trial = (size: number) => { fits: boolean; rate: number } | undefined;

/** With at most this many sizes, all are tried. */
const FEW = 20;
/** Otherwise the largest few are, and below them one in each step of this ratio. */
const [LARGEST, RATIO] = [8, 1.3];
/** The most neighbours that are built to find one that works, or the one with the least padding. */
const NEIGHBOURS = 4;

const run = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);

/** By doubling and then halving. A size that cannot be built is judged by the next that can. */
function largestWithin(least: number, most: number, trial: Trial): number {
  const fits = (size: number): boolean => {
    for (const near of run(size, Math.min(most, size + NEIGHBOURS))) {
      const result = trial(near);
      if (result) return result.fits;
    }
    return false;
  };
  let [yes, no] = [least, most + 1];
  for (let size = least + 1; size < no; size *= 2) [yes, no] = fits(size) ? [size, no] : [yes, size];
  while (no - yes > 1) {
    const middle = Math.floor((yes + no) / 2);
    [yes, no] = fits(middle) ? [middle, no] : [yes, middle];
  }
  return run(yes, Math.min(most, yes + NEIGHBOURS)).findLast((size) => trial(size)?.fits) ?? yes;
}

/** Ascending. */
export function sizesWithin([least, most]: readonly number[], trial: Trial): number[] {
  const largest = largestWithin(least, most, trial);
  const fitting = (sizes: number[]): number[] => sizes.filter((size) => trial(size)?.fits);
  if (largest - least < FEW) return fitting(run(least, largest));
  const sizes: number[] = [];
  const top = largest - LARGEST + 1;
  for (let from = least, to = least; from < top; from = to + 1) {
    to = Math.min(top - 1, Math.max(from, Math.floor(from * RATIO) - 1));
    const rateOf = (size: number): number => trial(size)?.rate ?? 0;
    sizes.push(
      ...fitting(run(Math.max(from, to - NEIGHBOURS + 1), to))
        .sort((a, b) => rateOf(b) - rateOf(a))
        .slice(0, 1),
    );
  }
  // Some interleavers take only powers of two.
  const powers = run(0, Math.floor(Math.log2(largest)))
    .map((power) => 2 ** power)
    .filter((size) => size >= least);
  const rest = fitting(run(top, largest));
  return [...new Set([...sizes, ...(rest.length < LARGEST / 2 ? fitting(powers) : []), ...rest])].sort((a, b) => a - b);
}
