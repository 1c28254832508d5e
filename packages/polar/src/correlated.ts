/**
 * The information indices whose row of the generator has a 1 in another information column: r such that
 * `(r & c) === c` for some other c of the set (Proposition 2 of arXiv:1603.00644).
 */
export function correlatedSet(n: number, informationSet: readonly number[]): number[] {
  // covers[r]: r itself, or r with some bits cleared, is in the set.
  const covers = new Uint8Array(n);
  for (const index of informationSet) covers[index] = 1;
  const bits = Array.from({ length: Math.log2(n) }, (_, power) => 2 ** power);
  for (const bit of bits) for (let r = 0; r < n; r++) if (r & bit) covers[r] |= covers[r - bit];
  return informationSet.filter((r) => bits.some((bit) => r & bit && covers[r - bit]));
}
