// Fields and cyclic codes from their definitions, with no tables.

export function times(a, b, polynomial) {
  const top = 2 ** Math.floor(Math.log2(polynomial));
  let product = 0;
  for (let [x, y] = [a, b]; y > 0; y >>= 1, x = 2 * x >= top ? (2 * x) ^ polynomial : 2 * x) product ^= y & 1 ? x : 0;
  return product;
}

/** A word, highest power first, at x to a power. */
export function valueAt(word, exponent, polynomial) {
  let point = 1;
  for (let i = 0; i < exponent; i++) point = times(point, 2, polynomial);
  return word.reduce((value, symbol) => times(value, point, polynomial) ^ symbol, 0);
}

export const symbolsOf = (bits, m) =>
  Array.from({ length: bits.length / m }, (_, i) => Number.parseInt(bits.slice(i * m, (i + 1) * m).join(""), 2));

export const allCodewords = (code) =>
  Array.from({ length: 2 ** code.k }, (_, value) =>
    code.encode(Array.from({ length: code.k }, (_, i) => (value >> i) & 1)),
  );

/** The codeword within t of a word in its first n bits, if there is one. */
export const within = (codewords, word, t) =>
  codewords.find((codeword) => word.filter((bit, i) => bit !== codeword[i]).length <= t);

const costOf = (codeword, llrs) =>
  llrs.reduce((sum, llr, i) => sum + (codeword[i] === Number(llr < 0) ? 0 : Math.abs(llr)), 0);

/** What Chase's second algorithm finds, the best first, with the list of all codewords for its algebraic decoder. */
function chaseList(codewords, llrs, { n, t, flips }) {
  const hard = llrs.map((llr) => Number(llr < 0));
  const weakest = [...Array(n).keys()].sort((a, b) => Math.abs(llrs[a]) - Math.abs(llrs[b])).slice(0, flips);
  const trial = (pattern) =>
    hard.slice(0, n).map((bit, i) => bit ^ (weakest.includes(i) ? (pattern >> weakest.indexOf(i)) & 1 : 0));
  const found = Array.from({ length: 2 ** flips }, (_, pattern) => within(codewords, trial(pattern), t));
  return found.filter(Boolean).sort((a, b) => costOf(a, llrs) - costOf(b, llrs));
}

export const chase = (codewords, llrs, design) => chaseList(codewords, llrs, design)[0];

/** Pyndiah's extrinsic LLRs, with the manual's beta. */
export function pyndiah(codewords, llrs, design) {
  const [[best, ...others], { n, t, flips }] = [chaseList(codewords, llrs, design), design];
  if (!best) return llrs.map(() => 0);
  const unflipped = llrs
    .slice(0, n)
    .map(Math.abs)
    .sort((a, b) => a - b)
    .slice(flips, flips + t + 1);
  const least = unflipped.length > t ? unflipped.reduce((a, b) => a + b) : Infinity;
  const beta = least - costOf(best, llrs) / 2;
  if (beta <= 0) return llrs.map(() => 0);
  return llrs.map((llr, i) => {
    const [sign, competitor] = [1 - 2 * best[i], others.find((word) => word[i] !== best[i])];
    return competitor ? sign * (costOf(competitor, llrs) - costOf(best, llrs)) - llr : sign * beta;
  });
}
