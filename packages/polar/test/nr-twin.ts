// 3GPP TS 38.212, 5.3.1 and 5.4.1, step by step and in its own symbols, with no parity-check bits and I_BIL = 0.

const P = [
  0, 1, 2, 4, 3, 5, 6, 7, 8, 16, 9, 17, 10, 18, 11, 19, 12, 20, 13, 21, 14, 22, 15, 23, 24, 25, 26, 28, 27, 29, 30, 31,
];

const ceilLog2 = (x) => (x <= 1 ? 0 : 1 + ceilLog2(x / 2));

/** d = u G_N, where G_N is the Kronecker power of [1 0; 1 1]. */
function timesG(u) {
  if (u.length === 1) return u;
  const [a, b] = [u.slice(0, u.length / 2), u.slice(u.length / 2)].map(timesG);
  return [...a.map((bit, i) => bit ^ b[i]), ...b];
}

/** `Q` is the sequence, least reliable first. `branches` names the choices that were made. */
export function nrCode(Q, K, E, nMax = 10) {
  const isNear = 8 * E <= 9 * 2 ** (ceilLog2(E) - 1);
  const n1 = isNear && 16 * K < 9 * E ? ceilLog2(E) - 1 : ceilLog2(E);
  const n2 = ceilLog2(8 * K);
  const least = Math.min(n1, n2, nMax);
  const N = 2 ** Math.max(least, 5);
  const branches = [!isNear ? "far" : n1 < ceilLog2(E) ? "near" : "near at a high rate"];
  branches.push(least < 5 ? "n_min" : least === n1 ? "n1" : least === n2 ? "n2" : "n_max");

  const J = Array.from({ length: N }, (_, n) => P[Math.floor((32 * n) / N)] * (N / 32) + (n % (N / 32)));
  const frozen = new Set();
  const punctures = E < N && 16 * K <= 7 * E;
  if (punctures) {
    for (let n = 0; n < N - E; n++) frozen.add(J[n]);
    const isMild = 4 * E >= 3 * N;
    const count = isMild ? Math.ceil((3 * N) / 4 - E / 2) : Math.ceil((9 * N) / 16 - E / 4);
    for (let n = 0; n < count; n++) frozen.add(n);
    branches.push(isMild ? "puncture a quarter at most" : "puncture more");
  } else {
    for (let n = E; n < N; n++) frozen.add(J[n]);
    branches.push(E < N ? "shorten" : E > N ? "repeat" : "whole");
  }
  const QI = Q.filter((index) => index < N && !frozen.has(index))
    .slice(-K)
    .sort((a, b) => a - b);

  function encode(c) {
    const u = Array(N).fill(0);
    for (const [k, n] of QI.entries()) u[n] = c[k];
    const d = timesG(u);
    const y = J.map((n) => d[n]);
    return Array.from({ length: E }, (_, k) => (E >= N ? y[k % N] : punctures ? y[k + N - E] : y[k]));
  }
  return { N, J, QI, encode, branches };
}

/** Pairs of K and E on both sides of every threshold. */
export const GRID = [
  ...new Set(
    [16, 32, 64, 128, 256, 512, 1024, 2048].flatMap((N) => [
      (5 * N) / 8,
      (3 * N) / 4 - 1,
      (3 * N) / 4,
      N - 1,
      N,
      N + 1,
      (9 * N) / 8,
      (9 * N) / 8 + 1,
    ]),
  ),
  8192,
].flatMap((E) => {
  const edges = [2 ** (ceilLog2(E) - 4), Math.floor((7 * E) / 16), Math.ceil((9 * E) / 16) - 1];
  const sizes = new Set([2, ...edges.flatMap((K) => [K, K + 1]), E - 1, 1023]);
  return [...sizes].filter((K) => K <= E && K < 1024).map((K) => [K, E]);
});
