// No receiver fails less often than the best one, which fails whenever a light codeword is likelier than the word that was sent.
import { logTail } from "../../estimate/net-gain.js";
import { cached } from "../cached.js";

/** Each pair of them is compared. */
const MOST_WORDS = 1024;

/**
 * A lower bound on the chance that a period fails, where each bit is antipodal in Gaussian noise with this Es/N0, as a ratio. It
 * is that of de Caen, "A Lower Bound on the Probability of a Union".
 */
export function knownFloorOf(all: readonly Int32Array[], snr: number): number {
  const [words, tails] = [all.slice(0, MOST_WORDS), new Map<number, number>()];
  const tailOf = (weight: number): number =>
    cached(tails, weight, () => Math.exp(logTail(Math.sqrt(2 * snr * weight))));
  const wordsAt = new Map<number, number[]>();
  for (const [i, word] of words.entries()) for (const bit of word) cached(wordsAt, bit, (): number[] => []).push(i);
  return words.reduce((floor, word, i) => {
    const shared = new Int32Array(words.length);
    for (const bit of word) for (const other of wordsAt.get(bit) as number[]) shared[other]++;
    const [own, chance] = [word.length, tailOf(word.length)];
    // Where two words both win, the sum of their margins is negative too.
    const both = ({ length }: Int32Array, j: number): number =>
      j === i
        ? chance
        : Math.min(
            chance,
            shared[j] === 0 ? chance * tailOf(length) : tailOf((own + length) ** 2 / (own + length + 2 * shared[j])),
          );
    return chance > 0 ? floor + chance / words.reduce((sum, other, j) => sum + both(other, j) / chance, 0) : floor;
  }, 0);
}
