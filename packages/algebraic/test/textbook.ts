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

/** Chase's second algorithm, with the list of all codewords for its algebraic decoder. */
export function chase(codewords, llrs, { n, t, flips }) {
  const hard = llrs.map((llr) => Number(llr < 0));
  const weakest = [...Array(n).keys()].sort((a, b) => Math.abs(llrs[a]) - Math.abs(llrs[b])).slice(0, flips);
  const trial = (pattern) =>
    hard.slice(0, n).map((bit, i) => bit ^ (weakest.includes(i) ? (pattern >> weakest.indexOf(i)) & 1 : 0));
  const cost = (codeword) => llrs.reduce((sum, llr, i) => sum + (codeword[i] === hard[i] ? 0 : Math.abs(llr)), 0);
  const found = Array.from({ length: 2 ** flips }, (_, pattern) => within(codewords, trial(pattern), t));
  return found.filter(Boolean).sort((a, b) => cost(a) - cost(b))[0];
}
