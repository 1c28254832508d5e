// A long period has too many words to model one by one. They are ranked by their risk and cut into groups of near
// equals, and the middle word of each stands for its group. The groups are smallest where the risk is highest.
import type { ReplayPlan } from "./replay-plan.js";

const MOST_WORDS = 1024;
/** A group holds one word for every so many that are riskier. */
const FINENESS = 96;

/** The errors that each word can expect, where those that share a block count for more, since they come together. */
function risksOf({ layout: { outerWords, slots }, blockBits, sample }: ReplayPlan, wordBits: number): Float64Array {
  const errorsAt = new Float64Array(blockBits).fill(1);
  for (const position of sample.positions) errorsAt[position]++;
  const [risks, held, lastBlock] = [0, 0, -1].map((start) => new Float64Array(outerWords).fill(start));
  for (let slot = 0; slot < slots.length; slot++) {
    if (slots[slot] < 0) continue;
    const [word, block] = [Math.floor(slots[slot] / wordBits), Math.floor(slot / blockBits)];
    held[word] = lastBlock[word] === block ? held[word] + 1 : 1;
    lastBlock[word] = block;
    risks[word] += errorsAt[slot % blockBits] * held[word] ** 2;
  }
  return risks;
}

/** The words to model, each with the number of words that it stands for. */
export function representativesOf(replayPlan: ReplayPlan, wordBits: number): Map<number, number> {
  const words = [...Array(replayPlan.layout.outerWords).keys()];
  if (words.length <= MOST_WORDS) return new Map(words.map((word) => [word, 1]));
  const risks = risksOf(replayPlan, wordBits);
  words.sort((a, b) => risks[b] - risks[a]);
  const chosen = new Map<number, number>();
  for (let rank = 0, size = 1; rank < words.length; rank += size) {
    size = Math.min(words.length - rank, Math.ceil((rank + 1) / FINENESS));
    chosen.set(words[rank + (size >> 1)], size);
  }
  return chosen;
}
