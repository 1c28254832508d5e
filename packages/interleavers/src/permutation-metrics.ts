import { isContentionFree, spreadOf } from "@polarweave/core/internal";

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
