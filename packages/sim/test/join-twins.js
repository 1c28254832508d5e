// Parallel and product joins from their definitions, frame by frame, on any two codes' own methods.

const positionsOf = (code) => Array.from(code.softDecoder().messagePositions);
const transposed = (rows) => Array.from(rows[0], (_, c) => rows.map((row) => row[c]));
const rowsOf = (items, length) =>
  Array.from({ length: items.length / length }, (_, r) => Array.from(items.slice(r * length, (r + 1) * length)));

export function encodeParallel(outer, inner, order, message) {
  const second = inner.encode(order.map((i) => message[i]));
  return [...outer.encode(message), ...second.filter((_, i) => !positionsOf(inner).includes(i))];
}

export function encodeProduct(outer, inner, message) {
  const rows = rowsOf(message, outer.k).map((row) => outer.encode(row));
  return transposed(transposed(rows).map((column) => inner.encode(column))).flat();
}

/** Berrou's decoder, with no early stop. */
export function decodeParallel(outer, inner, order, llrs, { rounds, damping, steps }) {
  const systematic = positionsOf(outer).map((position) => llrs[position] ?? 0);
  let next = outer.n;
  const first = llrs.slice(0, outer.n).map((llr, i) => (positionsOf(outer).includes(i) ? 0 : llr));
  const second = Array.from({ length: inner.n }, (_, i) => (positionsOf(inner).includes(i) ? 0 : llrs[next++]));
  const decoders = [outer, inner].map((code) => code.softDecoder(steps));
  const [learnt, beliefs] = [systematic.map(() => 0), []];
  for (let round = 1; round <= rounds; round++) {
    const factor = steps === "maxlog" && round === rounds ? 1 : damping;
    const { message } = decoders[0].step(
      first,
      systematic.map((llr, i) => llr + factor * learnt[i]),
    );
    const told = order.map((i) => systematic[i] + factor * message[i]);
    for (const [j, llr] of decoders[1].step(second, told).message.entries())
      [learnt[order[j]], beliefs[order[j]]] = [llr, llr + told[j]];
  }
  return beliefs.map((belief) => Number(belief < 0));
}

/** Columns and then rows, for codes that send their message first. */
export function decodeProduct(outer, inner, llrs, { rounds, damping }) {
  const channel = rowsOf(llrs, outer.n);
  const plus = (a, b, factor) => a.map((row, r) => row.map((llr, c) => llr + factor * b[r][c]));
  const stepAll = (code, words) =>
    words.map((word) => [...code.softDecoder().step(word, new Float32Array(code.k)).codeword]);
  let [told, beliefs] = [channel, channel];
  for (let round = 0; round < rounds; round++) {
    told = plus(channel, transposed(stepAll(inner, transposed(told))), damping);
    const learnt = stepAll(outer, told);
    [beliefs, told] = [plus(told, learnt, 1), plus(channel, learnt, damping)];
  }
  return beliefs.slice(0, inner.k).flatMap((row) => row.slice(0, outer.k).map((belief) => Number(belief < 0)));
}

export function decodeProductHard(outer, inner, bits, rounds) {
  const mend = (code) => (word) => {
    const { bits: message, ok } = code.decode(word.map((bit) => 1 - 2 * bit));
    return ok ? [...code.encode(message)] : word;
  };
  let rows = rowsOf(bits, outer.n);
  for (let round = 0; round < rounds; round++) rows = transposed(transposed(rows).map(mend(inner))).map(mend(outer));
  return rows.slice(0, inner.k).flatMap((row) => row.slice(0, outer.k));
}
