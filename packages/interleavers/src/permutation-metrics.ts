import { isContentionFree } from "@polarweave/core/internal";

/** No spread passes about √(2k), and pairs further apart than the least so far are skipped, so this takes k^1.5 steps at most. */
function spreadOf(order: ArrayLike<number>): number | null {
  let least = Infinity;
  for (let gap = 1; gap < order.length && gap + 1 < least; gap++) {
    for (let i = gap; i < order.length; i++) {
      const distance = gap + Math.abs(order[i] - order[i - gap]);
      if (distance < least) least = distance;
    }
  }
  return least === Infinity ? null : least;
}

/**
 * Measures a permutation p of 0 to k - 1, in which output i takes input p[i]. `spread` is the least
 * |i - j| + |p[i] - p[j]|, or null if k is 1. `contentionFree` has each count M from 2 to `mostDecoders` that divides k,
 * and for which M decoders, each on its own k/M outputs, never want the same one of M memories at once.
 */
export function permutationMetrics(
  order: ArrayLike<number>,
  mostDecoders: number = 64,
): { spread: number | null; contentionFree: number[] } {
  const contentionFree: number[] = [];
  for (let decoders = 2; decoders <= Math.min(mostDecoders, order.length); decoders++)
    if (order.length % decoders === 0 && isContentionFree(order, decoders)) contentionFree.push(decoders);
  return { spread: spreadOf(order), contentionFree };
}
