// Slow, plain versions of the algorithms, in double precision. They are the oracle.

export function rankOf({ rows }) {
  const basis = [];
  for (const row of rows) {
    let vector = row.reduce((sum, column) => sum | (1n << BigInt(column)), 0n);
    for (const other of basis) if ((vector ^ other) < vector) vector ^= other;
    if (vector) basis.push(vector);
  }
  return basis.length;
}

/** The shortest cycle through an edge is that edge and the shortest other way between its ends. */
export function girthOf({ rows }) {
  const lengths = rows.flatMap((row, check) =>
    row.map((start) => {
      let reached = new Set([start]);
      for (let length = 4; length <= 2 * rows.length; length += 2) {
        const from = reached;
        reached = new Set([
          start,
          ...rows.filter((other, i) => i !== check && other.some((column) => from.has(column))).flat(),
        ]);
        if (row.some((column) => column !== start && reached.has(column))) return length;
      }
      return Infinity;
    }),
  );
  return Math.min(...lengths) < Infinity ? Math.min(...lengths) : null;
}

export const satisfies = ({ rows }, word) =>
  rows.every((row) => row.reduce((sum, column) => sum ^ word[column], 0) === 0);

/** The LLR of the sum of two bits, in a form that never saturates. */
const boxPlus = (a, b) =>
  Math.sign(a * b) * Math.min(Math.abs(a), Math.abs(b)) +
  Math.log1p(Math.exp(-Math.abs(a + b))) -
  Math.log1p(Math.exp(-Math.abs(a - b)));

/** With `ceiling`, sum-product's messages saturate softly at that LLR. */
function reply(others, { rule, scale = 1, offset = 0, ceiling }) {
  if (rule === "spa") return [...others, ...(ceiling ? [ceiling] : [])].reduce(boxPlus);
  const sign = others.reduce((product, llr) => (llr < 0 ? -product : product), 1);
  return sign * scale * Math.max(0, Math.min(...others.map(Math.abs)) - offset);
}

/** The LLR of each column after each iteration, and whether their decisions are a codeword. It never stops early. */
export function* iterate(matrix, llrs, options) {
  const messages = matrix.rows.map((row) => row.map(() => 0));
  const beliefs = [...llrs];
  const isCodeword = () =>
    satisfies(
      matrix,
      beliefs.map((llr) => Number(llr < 0)),
    );
  for (let iteration = 0; iteration < options.iterations; iteration++) {
    const seen = options.schedule === "layered" ? beliefs : [...beliefs];
    matrix.rows.forEach((row, check) => {
      const received = row.map((column, i) => seen[column] - messages[check][i]);
      const replies = row.map((_, i) => reply(received.toSpliced(i, 1), options));
      for (const [i, column] of row.entries()) beliefs[column] += replies[i] - messages[check][i];
      messages[check] = replies;
    });
    yield { beliefs: [...beliefs], ok: isCodeword() };
  }
}

/** The first iteration that gives a codeword, or else the last. */
export function decode(matrix, llrs, options) {
  let state = null;
  for (state of iterate(matrix, llrs, options)) if (state.ok) break;
  return state;
}
