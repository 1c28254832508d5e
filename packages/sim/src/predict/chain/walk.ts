// The forward walk along a word's trellis, which counts its wrong symbols up to one more than can be corrected. For
// Reed-Solomon codes behind an equaliser, the method is that of Yang and others, IEEE TCAS-I 67(1), 2020.

import type { Section } from "./section.js";
import type { Trellis } from "./trellis.js";
import type { WordClass } from "./visits.js";

/** A walk holds a branch's three figures for each node and count. The chance is the first. */
export const FIGURES = 3;
/** Chances below this are dropped, since they would be denormal, and slow. */
export const LEAST_CHANCE = 1e-300;

export interface WordErrors {
  /** The chances of 0, 1 and so on up to `corrects` wrong symbols, and last of more. */
  histogram: number[];
  /** The chance of more with no message bit wrong, and the mean of the wrong message bits in words with more. */
  intact: number;
  bitErrors: number;
}

export function startOf(start: Float64Array, { visits }: WordClass, bins: number): Float64Array {
  const flags = visits.reduce((all, { footprint }) => all | footprint.open[1], 0);
  const figures = new Float64Array((flags + 1) * start.length * bins * FIGURES);
  for (const [state, share] of start.entries()) figures.fill(share, state * bins * FIGURES, state * bins * FIGURES + 2);
  return figures;
}

export function advance(figures: Float64Array, section: Section, bins: number, next: Float64Array): Float64Array {
  next.fill(0);
  for (const { from, to, wrong, chance, intact, bitErrors } of section) {
    const least = LEAST_CHANCE / chance;
    for (let count = 0, i = from * bins * FIGURES; count < bins; count++, i += FIGURES) {
      const before = figures[i];
      if (before < least) continue;
      const j = (to * bins + Math.min(bins - 1, count + wrong)) * FIGURES;
      next[j] += before * chance;
      next[j + 1] += figures[i + 1] * intact;
      next[j + 2] += figures[i + 2] * chance + before * bitErrors;
    }
  }
  return next;
}

export function walk(trellis: Trellis, word: WordClass, corrects: number): WordErrors {
  const bins = corrects + 2;
  let figures = startOf(trellis.model.start, word, bins);
  let spare: Float64Array = new Float64Array(figures.length);
  for (const { section } of trellis.legsOf(word)) [figures, spare] = [advance(figures, section, bins, spare), figures];
  const errors: WordErrors = { histogram: Array<number>(bins).fill(0), intact: 0, bitErrors: 0 };
  for (let i = 0; i < figures.length; i += FIGURES) {
    const count = (i / FIGURES) % bins;
    errors.histogram[count] += figures[i];
    if (count <= corrects) continue;
    errors.intact += figures[i + 1];
    errors.bitErrors += figures[i + 2];
  }
  return errors;
}

/** The mean over the words of a period, from the walk of each class. */
export function meanOver(classes: readonly WordClass[], walks: readonly WordErrors[]): WordErrors {
  const words = classes.reduce((sum, { size }) => sum + size, 0);
  const mean = (of: (errors: WordErrors) => number): number =>
    walks.reduce((sum, errors, i) => sum + (of(errors) * classes[i].size) / words, 0);
  return {
    histogram: walks[0].histogram.map((_, count) =>
      Math.min(
        1,
        mean(({ histogram }) => histogram[count]),
      ),
    ),
    intact: mean(({ intact }) => intact),
    bitErrors: mean(({ bitErrors }) => bitErrors),
  };
}
