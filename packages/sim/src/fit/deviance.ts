/** How many standard deviations a Poisson count lies above its mean, as the signed root of the deviance. */
export function deviationOf(observed: number, expected: number): number {
  const deviance = 2 * (expected - observed + (observed > 0 ? observed * Math.log(observed / expected) : 0));
  return Math.sign(observed - expected) * Math.sqrt(Math.max(0, deviance));
}
