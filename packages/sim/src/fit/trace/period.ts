import type { ErrorTrace } from "./gaps.js";

/** The errors that are searched, and how many of those that follow each is paired with. */
const [MOST_ERRORS, PARTNERS] = [3e4, 24];
/** Shorter distances belong to the shape of a burst. */
const SHORTEST = 64;
/** A distance is compared with those up to this many bits from it. */
const NEIGHBOURS = 16;
const LEAST_EXCESS = 30;

/**
 * A distance that far more pairs of errors have than have any distance near it, which no small chain can give. This finds
 * periodic errors even where so many others lie between them that the gaps look random.
 */
export function periodOf({ positions }: ErrorTrace): number | undefined {
  const errors = Math.min(MOST_ERRORS, positions.length);
  const distances = new Float64Array(errors * PARTNERS);
  for (let i = 0; i < errors; i++)
    for (let j = 1; j <= PARTNERS && i + j < errors; j++)
      distances[i * PARTNERS + j - 1] = positions[i + j] - positions[i];
  distances.sort();
  const [lengths, counts]: number[][] = [[], []];
  for (let i = 0, first = 0; first < distances.length; first = i) {
    while (distances[i] === distances[first]) i++;
    lengths.push(distances[first]);
    counts.push(i - first);
  }
  const standsOut = (length: number, at: number): boolean => {
    if (length < SHORTEST || counts[at] <= LEAST_EXCESS) return false;
    for (let other = Math.max(0, at - NEIGHBOURS); other <= at + NEIGHBOURS; other++) {
      const isNear = other !== at && Math.abs(lengths[other] - length) <= NEIGHBOURS;
      if (isNear && counts[at] <= 2 * counts[other] + LEAST_EXCESS) return false;
    }
    return true;
  };
  return lengths.find(standsOut);
}
