/**
 * The version of the random streams: batch sizes, seeding, and how messages and noise use their random bits. Raise it
 * with any change to these. Work from different versions is then pooled like work from different seeds.
 */
export const STREAM_VERSION = 2;

const BATCH_CHANNEL_BITS = 2 ** 21;
/** Keeps a batch of tiny frames short, even with a slow plugin. */
const BATCH_WORDS = 2 ** 13;

/** A power of two, so that the periods of a batch fill whole tiles or an even share of one. */
export function periodsPerBatch(channelBitsPerPeriod: number, wordsPerPeriod: number): number {
  const fitting = Math.floor(Math.min(BATCH_CHANNEL_BITS / channelBitsPerPeriod, BATCH_WORDS / wordsPerPeriod));
  return 2 ** (31 - Math.clz32(Math.max(1, fitting)));
}
