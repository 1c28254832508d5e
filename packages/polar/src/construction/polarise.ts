/**
 * Splits a channel into its n bit channels, in the order of u, and scores each. The highest bit of an index is the
 * first split, with 0 for the worse half.
 */
export function polarise<T>(
  n: number,
  channel: T,
  worse: (channel: T) => T,
  better: (channel: T) => T,
  score: (channel: T) => number,
): Float64Array {
  const scores = new Float64Array(n);
  const split = (current: T, first: number, size: number): void => {
    if (size === 1) {
      scores[first] = score(current);
      return;
    }
    split(worse(current), first, size / 2);
    split(better(current), first + size / 2, size / 2);
  };
  split(channel, 0, n);
  return scores;
}
