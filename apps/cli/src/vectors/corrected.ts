// How many received bits a decoder changed: those that differ from what its messages would be sent as.
import type { PreparedLink } from "@polarweave/sim";

type Word = { bits: Uint8Array; ok: boolean };

/** A function from a period's LLRs and its decoded words to the count of each word. An erasure is no changed bit. */
export function correctionCounter(
  link: PreparedLink,
): (llrs: readonly Float32Array[], words: readonly Word[]) => (number | null)[] {
  const owners = link.wordsOfSentBits();
  const mixesWords = !link.join && link.inner !== undefined && link.inner.code.n > link.inner.code.k;
  return (llrs, words) => {
    const hasFailed = words.map(({ ok }) => link.verifies && !ok);
    // What was sent for a failed word is unknown, and an inner code spreads that over the bits of the other words.
    if (mixesWords && hasFailed.includes(true)) return words.map(() => null);
    const counts = words.map(() => 0);
    for (const [block, sent] of link.encode(words.map(({ bits }) => bits)).entries()) {
      for (let i = 0; i < sent.length; i++) {
        if (sent[i] ? llrs[block][i] > 0 : llrs[block][i] < 0) counts[owners[block * sent.length + i]]++;
      }
    }
    return counts.map((count, word) => (hasFailed[word] ? 0 : count));
  };
}
