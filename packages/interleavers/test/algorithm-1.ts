/**
 * Algorithm 1 of "A Novel Interleaving Scheme for Polar Codes" (arXiv:1603.00644), line by line and counting from 1.
 * Both tail guards are read as `mo != 0`, since `j == n_u` is never true as printed. Returns, for each slot, the
 * index into the LDPC words laid end to end, or 0 where the algorithm writes nothing.
 */
export function algorithm1(Nl, K, Ac) {
  const range = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
  const Auc = range(1, K).filter((position) => !Ac.includes(position));
  const [Kc, Kuc] = [Ac.length, Auc.length];
  const [nd, nu, mo, Kn] = [Math.floor(Nl / K), Math.ceil(Nl / K), Nl % K, Kc + 1];
  const U = new Array((nd * Kn + mo) * K).fill(0);
  const assign = (i, positions, values) => {
    for (const [t, value] of values.entries()) U[(i - 1) * K + positions[t] - 1] = value;
  };
  const AcAt = (indices) => indices.map((index) => Ac[index - 1]);

  for (const j of range(1, nd)) {
    for (const i of range((j - 1) * Kn + 1, (j - 1) * Kn + Kn)) {
      const start = ((i - 1) % Kn) * Nl + i - j + Kuc * (j - 1) + 1;
      assign(i, Auc, range(start, start + Kuc - 1));
    }
  }
  if (mo !== 0) {
    for (const i of range((nu - 1) * Kn + 1, (nu - 1) * Kn + mo)) {
      const start = ((i - 1) % Kn) * Nl + i - nu + Kuc * (nu - 1) + 1;
      assign(i, Auc, range(start, start + (Kuc - (i % Kn) - 1)));
    }
  }
  for (const j of range(1, nd)) {
    for (const i of range((j - 1) * Kn + 1, (j - 1) * Kn + Kn)) {
      const Acc = range(1, i - Kn * (j - 1) - 1);
      assign(
        i,
        AcAt(Acc),
        Acc.map((a) => (a - 1) * Nl + i - j + Kuc * j),
      );
      const Acp = range(i - Kn * (j - 1) + 1, Kn);
      assign(
        i,
        AcAt(Acp.map((a) => a - 1)),
        Acp.map((a) => (a - 1) * Nl + i - (j - 1) + Kuc * (j - 1)),
      );
    }
  }
  if (mo !== 0) {
    for (const i of range((nu - 1) * Kn + 1, (nu - 1) * Kn + mo)) {
      const Acp = range(i - Kn * (nu - 1) + 1, Kn);
      assign(
        i,
        AcAt(Acp.map((a) => a - 1)),
        Acp.map((a) => (a - 1) * Nl + i - (nu - 1) + Kuc * (nu - 1)),
      );
    }
  }
  return U;
}
