// The order among bit channels that holds on every channel (Schürch, "A Partial Order for the Synthesized Channels of
// a Polar Code"): setting a bit of an index, or moving a 1 to a higher place, makes it more reliable.

/** The pairs of neighbours in that order that a ranking has the right and the wrong way round. Ties are neither. */
export interface Agreement {
  kept: number;
  broken: number;
}

/** `withMoves` adds the second rule, the one that bit reversal breaks. */
export function agreementOf(reliability: ArrayLike<number>, withMoves = true): Agreement {
  const agreement = { kept: 0, broken: 0 };
  const compare = (better: number, worse: number): void => {
    if (reliability[better] > reliability[worse]) agreement.kept++;
    if (reliability[better] < reliability[worse]) agreement.broken++;
  };
  for (let index = 0; index < reliability.length; index++) {
    for (let bit = 1; bit <= index; bit *= 2) {
      if (!(index & bit)) continue;
      compare(index, index - bit);
      if (withMoves && bit > 1 && !(index & (bit / 2))) compare(index, index - bit / 2);
    }
  }
  return agreement;
}

/** The same values, each at the index whose bits are those of its own in reverse. */
export function bitReversed(values: Int32Array): Int32Array {
  const reversed = new Int32Array(values.length);
  for (let index = 1; index < values.length; index++) {
    reversed[index] = (reversed[index >> 1] >> 1) | (index & 1 ? values.length >> 1 : 0);
  }
  return reversed.map((index) => values[index]);
}
