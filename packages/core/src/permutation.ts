/** At each step, decoder d works on output d × window + step, whose input lies in memory ⌊input / window⌋. */
export function isContentionFree(order: ArrayLike<number>, decoders: number): boolean {
  const window = order.length / decoders;
  const lastUse = new Int32Array(decoders).fill(-1);
  for (let step = 0; step < window; step++) {
    for (let output = step; output < order.length; output += window) {
      const memory = Math.floor(order[output] / window);
      if (lastUse[memory] === step) return false;
      lastUse[memory] = step;
    }
  }
  return true;
}

/** No spread passes about √(2k), and pairs further apart than the least so far are skipped, so this takes k^1.5 steps at most. */
export function spreadOf(order: ArrayLike<number>): number | null {
  let least = Infinity;
  for (let gap = 1; gap < order.length && gap + 1 < least; gap++) {
    for (let i = gap; i < order.length; i++) {
      const distance = gap + Math.abs(order[i] - order[i - gap]);
      if (distance < least) least = distance;
    }
  }
  return least === Infinity ? null : least;
}
