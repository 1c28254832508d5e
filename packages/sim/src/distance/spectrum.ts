// The spectrum of a link's period, as users get it.
import { InputError } from "@polarweave/core";
import type { SpectrumLine } from "../generated/result-types.js";
import type { Workload } from "../plan/plan.js";
import type { Procedure } from "../schedule/procedure.js";
import { byInformationSets } from "./by-information-sets.js";
import { byStructure } from "./find.js";
import { guessedWords } from "./guesses.js";
import { checkLinear, type Finding, type Request, subjectOf } from "./subject.js";

/** The light codewords of a link. A codeword is one period, as it is sent. */
export interface Spectrum {
  /** The least weight that was found, which unless `exact` is an upper bound. Null if there was no word up to `maxWeight`. */
  distance: number | null;
  /** No word up to `maxWeight` can have been missed. */
  exact: boolean;
  spectrum: SpectrumLine[];
  /** The last weight that was looked for. */
  maxWeight: number;
  method: "enumeration" | "trellis" | "polar" | "product" | "low-weight" | "information-sets";
  /** The information sets that were tried. */
  tries?: number;
  /** Estimates of the chance that they missed a given word: of any weight up to `maxWeight`, and lighter than `distance`. */
  missChance?: number;
  lighterMissChance?: number;
}

function summarise(
  { method, tally, exact, tries, missChance, ...finding }: Finding,
  copies: number,
  isSerial: boolean,
): Spectrum {
  // From twice the distance on, a word may lie in two copies.
  const maxWeight = copies > 1 ? Math.min(finding.maxWeight, Math.max(0, 2 * tally.least - 1)) : finding.maxWeight;
  const spectrum = tally.counts.slice(0, maxWeight + 1).flatMap((count, weight): SpectrumLine[] => {
    const line = { weight, count: copies * count, messageWeight: copies * tally.ones[weight] };
    return count === 0 ? [] : [isSerial ? { ...line, frames: copies * tally.frames[weight] } : line];
  });
  const endless = spectrum.find(({ messageWeight }) => !Number.isFinite(messageWeight));
  if (endless)
    throw new InputError(`The words of weight ${endless.weight} are too many to count. Ask for a lower weight.`);
  const distance = spectrum[0]?.weight ?? null;
  const chances = missChance && {
    missChance: Math.max(missChance(maxWeight), ...spectrum.map(({ weight }) => missChance(weight))),
    ...(distance !== null && { lighterMissChance: distance > 1 ? missChance(distance - 1) : 0 }),
  };
  return { distance, exact, spectrum, maxWeight, method, ...(tries !== undefined && { tries }), ...chances };
}

/** Throws an InputError for a link that is not linear, or is too large. `onSpectrum` can get the result so far. */
export function* spectrumOf(
  workload: Pick<Workload, "link" | "blueprint">,
  request: Omit<Request, "words" | "onFinding">,
  onSpectrum?: (soFar: () => Spectrum) => void,
): Procedure<Spectrum> {
  checkLinear(workload.link);
  const subject = subjectOf(workload);
  const summary = (finding: Finding): Spectrum => summarise(finding, subject.copies, !subject.code);
  const onFinding = (finding: Finding): void => onSpectrum?.(() => summary(finding));
  const [whole, guesses] = [{ ...request, words: 0, onFinding }, guessedWords(workload.link, subject, request.seed)];
  return summary((yield* byStructure(subject, whole)) ?? (yield* byInformationSets(subject, whole, guesses)));
}
