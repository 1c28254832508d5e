import { type Distance, type Floor, floorAt } from "@polarweave/sim";
import { count, rate } from "../numbers.js";
import { columns, textOf } from "../text.js";

const METHODS: Record<Distance["method"], string> = {
  enumeration: "by weighing every codeword",
  trellis: "by a search of all the light paths",
  polar: "from the rows of the polar code",
  product: "from the light words of its two codes",
  "low-weight": "among messages of low weight",
  "information-sets": "on random information sets",
};
const roughCount = (value: number): string => (Number.isSafeInteger(value) ? count(value) : rate(value));
const FLOOR_RATES = [1e-6, 1e-9, 1e-12];

export const nameOfLink = ({ parts, n, k }: Distance): string => `${parts.join(" + ")}: n = ${n}, k = ${k}`;

/** What is known of the distance, in a sentence. */
export function findingOf({ distance, exact, maxWeight, method, tries }: Distance): string {
  const how = `${METHODS[method]}${tries === undefined ? "" : `, in ${count(tries)} ${tries === 1 ? "try" : "tries"}`}`;
  if (distance === null && maxWeight === 0) return "The search ended before it found a word.";
  if (distance === null)
    return exact
      ? `The distance is more than ${maxWeight}, ${how}.`
      : `No word up to weight ${maxWeight} was found ${how}.`;
  if (exact) return `The distance is ${distance}. The spectrum is exact up to weight ${maxWeight}, ${how}.`;
  return `The distance is at most ${distance}. This is a bound: words up to weight ${maxWeight} were sought ${how}.`;
}

const chance = (value: number): string =>
  value < 1e-12 ? "below 1e-12" : `about ${value.toPrecision(1).replace(/^0\.0{3,}\d$/, value.toExponential(0))}`;

function doubtsOf({ distance, exact, missChance, lighterMissChance }: Distance): string[] {
  if (distance === 0) return ["Some messages are sent alike, so no receiver can tell them apart."];
  if (missChance === undefined)
    return exact || distance === null ? [] : ["Lighter words, and more of these weights, may exist."];
  const lighter =
    lighterMissChance === undefined ? "" : `, and ${chance(lighterMissChance)} for one lighter than ${distance}`;
  return [`The chance that a given word was missed is ${chance(missChance)}${lighter}.`];
}

/** A spectrum, with the sizes of its period. */
export type Weighed = Pick<Distance, "spectrum" | "exact" | "maxWeight" | "frames" | "n" | "k">;

/** The floor on Gaussian noise with BPSK, by Eb/N0 in dB. */
export function floorOf({ spectrum, exact, frames, n, k }: Weighed): (ebn0: number) => { fer: number; ber: number } {
  const floor: Floor = { spectrum, exact, frames, bits: k, pairwise: "gaussian", bitsPerSymbol: 1 };
  return (ebn0) => floorAt(floor, { esn0: ebn0 + 10 * Math.log10(k / n) });
}

/** The first whole Eb/N0 at which the floor's FER is below a rate. */
export function wholeEbn0Below(found: Weighed, fer: number): number {
  let ebn0 = 0;
  for (const floor = floorOf(found); ebn0 < 40 && floor(ebn0).fer > fer; ) ebn0++;
  return ebn0;
}

/** The spectrum and its floor, as the command line prints them. */
export function distanceTable(found: Distance): string {
  const head = [nameOfLink(found), findingOf(found), ...doubtsOf(found)];
  if (found.distance === null) return textOf(head);
  const lines = found.spectrum.map((line) => [line.weight, line.count, line.messageWeight].map(roughCount));
  const floors = [...new Set(FLOOR_RATES.map((fer) => wholeEbn0Below(found, fer)))].map((ebn0) => {
    const { fer, ber } = floorOf(found)(ebn0);
    return [String(ebn0), rate(fer), rate(ber)];
  });
  return textOf([
    ...head,
    ...columns([["weight", "codewords", "summed message weight"], ...lines]),
    "The floor that these words make, with BPSK on awgn:",
    ...columns([["Eb/N0 (dB)", "FER", "BER"], ...floors]),
  ]);
}
