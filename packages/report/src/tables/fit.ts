import type { FitBin, HistogramFit, MarkovModel, TraceFit } from "@polarweave/sim";
import { count, interval, rate, significant } from "../numbers.js";
import { columns, textOf } from "../text.js";

/** A state that was entered fewer times than this has its share of the errors known to worse than 20%. */
const FEW_VISITS = 100;

export const statesOf = (states: number): string => `${states} state${states > 1 ? "s" : ""}`;

const amount = (value: number): string =>
  value >= 100 ? count(Math.round(value)) : value >= 0.01 ? significant(value, 3) : rate(value);

const percent = (share: number): string => `${significant(100 * share)}%`;

function modelLines({ transitions, errors }: MarkovModel): string[] {
  const rows = transitions.map((row, from) => {
    const leaving = row.reduce((total, chance, to) => total + (to === from ? 0 : chance), 0);
    const ways = row.map((chance, to) => (to === from ? "" : rate(chance)));
    return [String(from), rate(errors[from]), leaving > 0 ? amount(1 / leaving) : "", ...ways];
  });
  const names = ["state", "chance of an error", "mean stay, bits", ...errors.map((_, to) => `to ${to}`)];
  return columns([names, ...rows].map((row) => row.slice(0, errors.length > 1 ? undefined : 2)));
}

const rangeOf = ({ from, to }: FitBin): string =>
  to === null ? `${count(from)} or more` : from === to ? count(from) : `${count(from)} to ${count(to)}`;

const binLines = (name: string, bins: FitBin[]): string[] =>
  columns([
    [name, "trace", "model", ""],
    ...bins.map((bin) => [rangeOf(bin), count(bin.observed), amount(bin.expected), bin.agrees ? "" : "differs"]),
  ]);

/** Whether the model fits, and if not, why. */
export function verdictOnTrace({ isGood, drift, period, hasOneOff, heldOut }: TraceFit): string {
  if (isGood) return "Good fit: the model's gaps and errors per word agree with those of the held-out part.";
  const differing = Object.entries({ gaps: heldOut.gaps, "errors per word": heldOut.errorsPerWord })
    .filter(([, bins]) => bins.some(({ agrees }) => !agrees))
    .map(([name]) => name);
  const causes = [
    ...(period ? [`errors recur every ${count(period)} bits`] : []),
    ...(hasOneOff ? ["a state of the model rests on only one or two events"] : []),
    ...(drift ? [`the error rate drifts along the trace, between ${rate(drift[0])} and ${rate(drift[1])}`] : []),
    ...(differing.length > 0
      ? [`the model's ${differing.join(" and ")} disagree with those of the held-out part`]
      : []),
  ];
  return `Bad fit: ${causes.join(", and ")}.`;
}

/** A fit to a trace, as the command line prints it. */
export function traceFitTable(fit: TraceFit): string {
  const { model, supportedStates, fewestVisits, heldOut } = fit;
  const notes = [
    supportedStates < model.errors.length &&
      `The trace supports only ${statesOf(supportedStates)}. The others are copies, which change nothing.`,
    fit.isGood &&
      fewestVisits !== null &&
      fewestVisits < FEW_VISITS &&
      `Visits to the rarest state number only about ${fewestVisits}, so deep predictions are rough. A longer trace would help.`,
    !fit.isGood && "Do not predict from this model. The trace channel can run the errors themselves.",
  ];
  return textOf([
    `${count(fit.errors)} errors in ${count(fit.length)} bits. The model has ${statesOf(model.errors.length)} and a raw BER of ${rate(fit.rawBer)}.`,
    ...modelLines(model),
    "",
    `The last ${count(heldOut.length)} bits, against the model as fitted without them:`,
    ...binLines("gap between errors, bits", heldOut.gaps),
    "",
    ...binLines(`errors in a word of ${heldOut.wordBits} bits`, heldOut.errorsPerWord),
    "",
    verdictOnTrace(fit),
    ...notes.filter((note) => note !== false),
  ]);
}

/** The uncorrectable rate, or why there is none. */
export function verdictOnHistogram({ uncorrectable, interval: range, mostStates }: HistogramFit): string {
  return uncorrectable === null || range === null
    ? `Bad fit: no chain of up to ${mostStates} states was found to give this histogram, so there is no uncorrectable rate.`
    : `The uncorrectable rate is ${rate(uncorrectable)}, and within ${interval(range)} for all chains of up to ${mostStates} states that fit.`;
}

/** A fit to a histogram, as the command line prints it. */
export function histogramFitTable(fit: HistogramFit): string {
  const { model, bins, simplestInterval, outageLimit, isGood } = fit;
  const rows = bins.map(({ observed, expected }, k) => [
    k < bins.length - 1 ? String(k) : `${k} or more`,
    observed === null ? "unknown" : count(observed),
    amount(expected),
  ]);
  const notes = [
    simplestInterval !== null &&
      model.errors.length < fit.mostStates &&
      `With only ${statesOf(model.errors.length)} it is within ${interval(simplestInterval)}. One more can add rare bursts that these bins hardly show.`,
    isGood &&
      outageLimit < 1 &&
      `Outages would not show at all, so no state is allowed to lose more than ${percent(outageLimit)} of its words.`,
    isGood &&
      "A histogram says little about other depths, or the raw BER: it does not show where in a word the errors lie.",
  ];
  return textOf([
    `The ${isGood ? "" : "nearest "}model has ${statesOf(model.errors.length)}. Each bin may be off by ${percent(fit.tolerance)}, beside the noise of counting.`,
    ...modelLines(model),
    "",
    ...columns([["wrong symbols", "words", "model"], ...rows]),
    "",
    verdictOnHistogram(fit),
    ...notes.filter((note) => note !== false),
  ]);
}
