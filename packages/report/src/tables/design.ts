import { formatSpec, parseSpec } from "@polarweave/core/internal";
import { type Design, type Merit, nameOfTarget, targetOf } from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";
import { count, decibels, significant } from "../numbers.js";
import { columns, textOf } from "../text.js";

const NOUNS = { interleaver: "interleaver", "information-set": "information set" };

const plural = (amount: number, noun: string, nouns = `${noun}s`): string =>
  `${count(amount)} ${amount === 1 ? noun : nouns}`;

const rangeOf = (ends: readonly (number | null)[] = [], show: (end: number) => string = decibels): string =>
  `[${ends.map((end) => (end === null ? "open" : show(end))).join(", ")}]`;

function nameOfMerit({ distance, exact, spectrum = [], ebn0, p }: Merit): string {
  if (distance === undefined) return p === undefined ? `Eb/N0 = ${decibels(ebn0)} dB` : `p = ${significant(p, 3)}`;
  return `${exact ? "" : "at most "}${distance} (${plural(spectrum[0]?.count ?? 0, "word")})`;
}

function byDistance({ before, after, hasGain, contentionFree, isContentionFree, isFinished, tries }: Design): string {
  if (isContentionFree === false)
    return `No interleaver without contention for ${contentionFree} decoders has been found yet.`;
  if (!before || !after) return "The search ended before the given link had been weighed.";
  const [tried, freely] = [
    plural(tries, "try", "tries"),
    contentionFree ? `, contention-free for ${contentionFree} decoders` : "",
  ];
  if (hasGain) {
    const bounds = before.exact && after.exact ? "" : " Lighter words may exist, which the same search missed.";
    return `In ${tried} the distance went from ${nameOfMerit(before)} to ${nameOfMerit(after)}${freely}.${bounds}`;
  }
  if (!isFinished && after !== before && !after.exact)
    return `The run ended after ${tried}, before a distance of ${nameOfMerit(after)} had been confirmed${freely}.`;
  const nothing = `No gain was found in ${tried}: the given interleaver has a distance of ${nameOfMerit(before)}`;
  return after === before
    ? `${nothing}.`
    : `${nothing}, but has contention. The best has ${nameOfMerit(after)}${freely}.`;
}

function byErrorRates(found: Design): string {
  const { before, after, hasGain, gain, gainInterval, holdsFloor, isFinished, results } = found;
  const [noun, target, tried] = [
    NOUNS[found.find],
    nameOfTarget(targetOf(results)),
    plural(found.tries, "try", "tries"),
  ];
  const gained = `${decibels(gain)} dB ${rangeOf(gainInterval)}`;
  if (hasGain && before && after) {
    const floor = holdsFloor ? "" : " Its floor could not be checked.";
    const rate = found.rates
      ? ` The rate goes from ${found.rates.map((value) => significant(value)).join(" to ")}.`
      : "";
    return `In ${tried} a new ${noun} gained ${gained}: ${target} takes ${nameOfMerit(after)}, and not ${nameOfMerit(before)}.${rate}${floor}`;
  }
  if (!isFinished) return `The run ended after ${tried}, before any gain had been confirmed.`;
  if (found.tries === 0) return "The time was too short to try anything.";
  if (holdsFloor === false)
    return `No gain was found in ${tried}: the best gained at ${target}, but has a higher floor.`;
  if (results.curves.length === 1) return `No gain was found in ${tried}: nothing beat the given ${noun}.`;
  if (gain === undefined) return `No gain was found in ${tried}: the links could not both be placed at ${target}.`;
  return `No gain was found in ${tried}: on a fresh seed the best gained ${gained} at ${target}, which may be chance.`;
}

/** What a design found, in a sentence or two. */
export const conclusionOfDesign = (found: Design): string =>
  (found.by === "distance" ? byDistance : byErrorRates)(found);

function rowsOf({ by, before, after }: Design): string[][] {
  const merits = Object.entries({ before, after }).filter(
    ([name, merit]) => merit && (name === "before" || merit !== before),
  );
  return merits.map(([name, merit = {}]) => {
    if (by === "distance")
      return [name, merit.spectrum?.map(({ weight, count }) => `${weight} x ${count}`).join(", ") ?? ""];
    const ends = rangeOf(merit.interval, merit.p === undefined ? decibels : (end) => significant(end, 3));
    return [name, `${nameOfMerit(merit)} ${ends}${merit.predicted ? ", predicted" : ""}`];
  });
}

const quoted = (word: string): string => (/^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The link of a design as flags. */
function flagsOf({ link }: Design): string {
  const names = [...LINK_FIELDS.map(({ name }) => name), "channel" as const].filter((name) => link[name] !== undefined);
  const textAt = (value: unknown): string =>
    typeof value === "object" ? formatSpec(parseSpec(value as { name: string })) : String(value);
  return names
    .map((name) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()} ${quoted(textAt(link[name]))}`)
    .join(" ");
}

/** A design, as the command line prints it. */
export function designTable(found: Design): string {
  const rows = rowsOf(found);
  const heading = found.by === "distance" ? "The lightest codewords, as weight x count:" : "With 95% intervals:";
  const use = found.hasGain
    ? "Use"
    : found.isFinished && found.isContentionFree !== false
      ? "The link to use is"
      : "The best so far is";
  return textOf([
    ...(rows.length > 0 ? [heading, ...columns(rows, 2)] : []),
    conclusionOfDesign(found),
    `${use}:`,
    `  ${flagsOf(found)}`,
  ]);
}
