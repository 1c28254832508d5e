// Known chains, with plain twins that draw their errors and count a word's wrong symbols.
import { createRandom } from "@polarweave/core";

/** Rows are given without their diagonal, which takes what is left. */
const chain = (errors, ...rows) => ({
  errors,
  transitions: rows.map((row, i) => row.toSpliced(i, 0, 1 - row.reduce((a, b) => a + b, 0))),
});

/** Each has a KP4 FER near 1e-9. */
export const CHAINS = {
  gilbert: chain([0, 0.5], [7e-5], [0.2]),
  sparseGilbert: chain([0, 0.4], [3e-8], [0.08]),
  gilbertElliott: chain([1e-4, 0.3], [6e-6], [0.11]),
  slowGilbertElliott: chain([1e-5, 5e-4], [1e-7], [2e-6]),
  fritchman: chain([0, 0, 1], [0, 7e-5], [0, 0.1], [0.7, 0.2]),
  twoBursts: chain([1e-5, 0.5, 0.3], [4e-5, 3e-7], [0.5, 0], [0.1, 0]),
  nested: chain([0, 0.005, 0.5], [1e-5, 0], [0.016, 0.004], [0, 0.6]),
};

/** A trace with so many errors. It draws the length of each stay, and the gaps within it. */
export function traceOf({ transitions, errors }, count, seed) {
  const [random, positions] = [createRandom("trace", seed), new Float64Array(count)];
  const wait = (chance) => (chance > 0 ? Math.floor(Math.log(1 - random.float()) / Math.log1p(-chance)) : Infinity);
  for (let [state, now, found] = [0, 0, 0]; ; ) {
    const ways = transitions[state].map((chance, to) => (to === state ? 0 : chance));
    const leaving = ways.reduce((a, b) => a + b);
    const end = now + 1 + wait(leaving);
    for (let at = now + wait(errors[state]); at < end; at += 1 + wait(errors[state])) {
      if (found === count) return { positions, length: at };
      positions[found++] = at;
    }
    let left = random.float() * leaving;
    for (state = 0; left >= ways[state]; state++) left -= ways[state];
    now = end;
  }
}

const step = (vector, matrix) => vector.map((_, j) => vector.reduce((sum, share, i) => sum + share * matrix[i][j], 0));

function steadyState({ transitions }) {
  const normalised = (row) => row.map((chance) => chance / row.reduce((a, b) => a + b));
  let matrix = transitions;
  for (let i = 0; i < 70; i++) matrix = matrix.map((row) => normalised(step(row, matrix)));
  return matrix[0];
}

/** The share of KP4 words with 0 to 15 wrong symbols, and with more, bit by bit. Symbols are `depth` symbols apart. */
export function kp4Histogram(model, depth = 1) {
  const { transitions, errors } = model;
  const add = (a, b) => a.map((share, i) => share + b[i]);
  const none = errors.map(() => 0);
  let counts = Array.from({ length: 17 }, (_, k) => (k === 0 ? steadyState(model) : none));
  for (let symbol = 0; symbol < 544; symbol++) {
    const ends = counts.map((vector) => {
      let [clean, hit] = [vector, none];
      for (let bit = 0; bit < 10 * depth; bit++) {
        const flipped = clean.map((share, i) => (bit < 10 ? share * errors[i] : 0));
        const kept = clean.map((share, i) => share - flipped[i]);
        [clean, hit] = [step(kept, transitions), step(add(hit, flipped), transitions)];
      }
      return { clean, hit };
    });
    counts = ends.map(({ clean, hit }, k) => add(k === 16 ? add(clean, hit) : clean, ends[k - 1]?.hit ?? none));
  }
  return counts.map((vector) => vector.reduce((a, b) => a + b));
}

export const kp4Fer = (model, depth) => kp4Histogram(model, depth)[16];
