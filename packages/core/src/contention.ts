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
