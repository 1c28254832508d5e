// Specs that are valid, but were probably written in another convention than ours. They keep their meaning.
import { freeDistance, isCatastrophic } from "./distance.js";
import type { Settings } from "./options.js";
import { DVB_PATTERNS, type Trellis } from "./trellis.js";

/** The generators of DVB-S, in the order in which IEEE 802.11 sends them. */
const IEEE_802_11 = [0o133, 0o171];

const textOf = (keep: readonly boolean[]): string => keep.map(Number).join("");

/** How many zeros all the polynomials end in. Each is a delay that nothing taps. */
function idleDelaysOf({ polynomials }: Trellis): number {
  const taps = polynomials.reduce((all, polynomial) => all | polynomial);
  return 31 - Math.clz32(taps & -taps);
}

/** Some tables fill the last octal digit up with zeros, so that 133/171 is printed as 554/744. */
export function doubtAboutOctal(trellis: Trellis, { feedback }: Settings): string | undefined {
  const [{ delays, polynomials }, idle] = [trellis, idleDelaysOf(trellis)];
  if (idle === 0 || idle === delays) return undefined;
  const octal = polynomials.map((polynomial) => (polynomial >> idle).toString(8));
  const meant =
    feedback === undefined ? `poly=${octal.join("/")}` : `feedback=${octal[0]},poly=${octal.slice(1).join("/")}`;
  return (
    `every polynomial ends in a zero bit, so the trellis has ${2 ** delays} states for a code of ${2 ** (delays - idle)}. ` +
    `If they are in left-justified octal, give ${meant}.`
  );
}

/** The pattern that does to each of two generators what this one does to the other, if either is one of DVB-S. */
function swappedPatternOf({ polynomials, keep }: Trellis): boolean[] | undefined {
  if (polynomials.length !== 2 || !keep.includes(false)) return undefined;
  const swapped = keep.map((_, i) => keep[i ^ 1]);
  const isKnown = [keep, swapped].some((pattern) => Object.values(DVB_PATTERNS).includes(textOf(pattern)));
  return isKnown && keep.length % 2 === 0 ? swapped : undefined;
}

/** A standard's pattern is made for its own order of the generators. */
export function doubtAboutOrder(trellis: Trellis, { rate, poly, feedback }: Settings): string | undefined {
  const keep = swappedPatternOf(trellis);
  if (!keep || feedback !== undefined || isCatastrophic({ ...trellis, keep })) return undefined;
  const given = rate ? `rate=${rate} stands for keep=${textOf(trellis.keep)}, which` : `keep=${textOf(trellis.keep)}`;
  const doubt = `${given} suits the generators of poly=${poly} in the other order.`;
  if (isCatastrophic(trellis)) return `${doubt} Give keep=${textOf(keep)}.`;
  const [ours, other] = [trellis, { ...trellis, keep }].map(freeDistance);
  if (other > ours) return `${doubt} The free distance is ${ours}, where keep=${textOf(keep)} gives ${other}.`;
  const idle = idleDelaysOf(trellis);
  const isReversed = trellis.polynomials.every((polynomial, j) => polynomial >> idle === IEEE_802_11[j]);
  return rate && isReversed ? `${doubt} keep=${textOf(keep)} punctures each generator as DVB-S does.` : undefined;
}
