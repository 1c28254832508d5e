/** The polarisation weight of each index (He et al., "Beta-expansion", arXiv:1704.05709), for any channel. */
export function polarisationWeights(n: number): Float64Array {
  const weights = new Float64Array(n);
  for (let index = 1; index < n; index++) {
    const top = 31 - Math.clz32(index);
    weights[index] = weights[index - 2 ** top] + 2 ** (top / 4);
  }
  return weights;
}
