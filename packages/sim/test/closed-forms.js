// Exact error rates, for simulated ones to be held against.

/** Q(x) by Simpson's rule. */
export function gaussianTail(x) {
  const [steps, width] = [2000, 0.005];
  const weight = (i) => (i === 0 || i === steps ? 1 : 2 + 2 * (i % 2));
  const terms = Array.from({ length: steps + 1 }, (_, i) => weight(i) * Math.exp(-((x + i * width) ** 2) / 2));
  return (terms.reduce((a, b) => a + b) * width) / (3 * Math.sqrt(2 * Math.PI));
}

/** The chance of more than t successes in n trials. */
export function binomialTail(n, p, t) {
  let [term, above] = [(1 - p) ** n, 0];
  for (let i = 1; i <= n; i++) {
    term *= ((n - i + 1) * p) / (i * (1 - p));
    if (i > t) above += term;
  }
  return above;
}

/** The bit error rate of BPSK on AWGN. */
export const bpskErrors = (esn0) => gaussianTail(Math.sqrt(2 * 10 ** (esn0 / 10)));

/** Where a monotonic function takes a value. */
export function solve(f, value, from, to) {
  let [a, b] = [from, to];
  for (let i = 0; i < 50; i++) [a, b] = f((a + b) / 2) > value === f(a) > value ? [(a + b) / 2, b] : [a, (a + b) / 2];
  return a;
}

export const covers = ([low, high], truth) => low <= truth && truth <= high;
