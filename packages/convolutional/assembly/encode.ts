// Encoding of one tile. `history` has a word for each bit that enters the register, after those that it starts with.
import { item, setItem } from "../../core/assembly/lanes";
import { Ending, ending, k, outputs, positions, states, steps } from "./trellis";

/** The sum of the words that a polynomial picks, where its lowest bit is on `oldest`. */
// @inline
function tapped(oldest: usize, polynomial: i32): i32 {
  let word = 0;
  for (; polynomial !== 0; polynomial &= polynomial - 1) word ^= item(oldest, ctz(polynomial));
  return word;
}

function feedRegister(message: usize, feedback: i32, history: usize): void {
  const delays = ctz(states);
  for (let i = 0; i < k; i++)
    setItem(history, delays + i, item(message, i) ^ tapped(history + (i << 2), feedback & (states - 1)));
}

/**
 * `circulation` has a row for each bit of the state that a tail-biting encoder starts in, over the bits of the state
 * that it would end in from 0. Bit j of `inverted` complements output j. The end of `history` stays 0, as the tail.
 */
export function encode(
  message: usize,
  codeword: usize,
  polynomials: usize,
  feedback: i32,
  inverted: i32,
  circulation: usize,
  history: usize,
): void {
  const delays = ctz(states);
  memory.fill(history, 0, delays << 2);
  feedRegister(message, feedback, history);
  if (ending === Ending.TailBiting) {
    const end = history + ((k + delays) << 2);
    memory.copy(end, history + (k << 2), delays << 2);
    for (let bit = 0; bit < delays; bit++) setItem(history, bit, tapped(end, item(circulation, bit)));
    feedRegister(message, feedback, history);
  }
  for (let j = 0; j < outputs; j++) {
    const polynomial = item(polynomials, j);
    const complement = -((inverted >> j) & 1);
    for (let step = 0; step < steps; step++) {
      const position = item(positions, step * outputs + j);
      if (position >= 0) setItem(codeword, position, tapped(history + (step << 2), polynomial) ^ complement);
    }
  }
}
