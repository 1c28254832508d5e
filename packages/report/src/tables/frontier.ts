import type { Candidate, Curve, Entry, Frontier } from "@polarweave/sim";
import { nameOfTarget, targetOf } from "@polarweave/sim";
import { nameOfTime } from "@polarweave/sim/fields";
import { count, decibels, rate, significant } from "../numbers.js";
import { textOf } from "../text.js";
import { basisOf, gain, range, rawBerCell, timeCell } from "./verdict.js";
import { type Column, columnOf, ifAny, linkTables, wrapped } from "./width.js";

const blocks = (latency: number): string => `${count(latency)} block${latency === 1 ? "" : "s"}`;

const latencyOf = (entry: Entry): string => timeCell(entry) || blocks(entry.latency);

export function budgetOf({ maxLatency, maxLatencySeconds, maxBuffer }: Frontier): string {
  const limits = [
    maxLatency !== undefined && `a latency of ${blocks(maxLatency)}`,
    maxLatencySeconds !== undefined && `a latency of ${nameOfTime(maxLatencySeconds)}`,
    maxBuffer !== undefined && `a buffer of ${count(maxBuffer)} bits`,
  ];
  return limits.filter(Boolean).join(" and ");
}

/** In dB, and lower for a better link. */
const needOf = ({ ebn0, p = 1 }: Candidate): number => ebn0 ?? -10 * Math.log10(p);

function comparison({ nextCheaper: next, maxLatency, maxLatencySeconds }: Frontier): string {
  if (!next) return "no cheaper link was placed surely enough to compare";
  const cost = (maxLatency ?? maxLatencySeconds) === undefined ? `${count(next.buffer)} bits` : latencyOf(next);
  const lead =
    next.p === undefined
      ? `gains ${decibels(next.gain)} dB over`
      : `takes ${significant(10 ** (next.gain / 10), 3)} times the p of`;
  const doubt = (next.gainInterval[0] ?? 0) > 0 ? "" : ", which is too little to tell them apart";
  return `${lead} the next cheaper, ${next.label} at ${cost}${doubt}`;
}

/** Which link to use, what it needs, and what it gains, in one sentence. */
export function conclusionOf(frontier: Frontier): string {
  const { best } = frontier;
  const [target, budget] = [nameOfTarget(targetOf(frontier)), budgetOf(frontier)];
  if (!best && !frontier.isFinished) return `The search was cut short before it had placed a link at ${target}.`;
  if (!best) return `No link within ${budget} could be placed at ${target}: try another target, or allow more work.`;
  const channel = best.p === undefined ? `Eb/N0 = ${decibels(best.ebn0)} dB` : `p = ${significant(best.p, 3)} or less`;
  const erases = frontier.results.curves.some(({ rawErrors }) => rawErrors === "erasures");
  const raw = best.rawBer && !erases ? `, tolerates a raw BER of ${rate(best.rawBer)}` : "";
  const needs = `${channel}${best.predicted ? " (predicted)" : ""}, ${latencyOf(best)} and ${count(best.buffer)} bits of buffer`;
  const start = frontier.isFinished ? "For" : "The search was cut short, but so far, for";
  return `${start} ${target} within ${budget}, use ${best.label}: it needs ${needs}${raw}, and ${comparison(frontier)}.`;
}

function droppedLines({ dropped }: Frontier): string[] {
  const having = (wanted: string): Frontier["dropped"] => dropped.filter(({ reason }) => reason === wanted);
  const [behind, unplaced, outside] = ["behind", "unplaced", "budget"].map(having);
  const named = (entries: Frontier["dropped"]): string =>
    entries.length > 6
      ? `${entries.length} links`
      : entries.map((entry) => `${entry.label} (${latencyOf(entry)}, ${count(entry.buffer)} bits)`).join(", ");
  return [
    ...(behind.length > 0 ? [`  ${behind.length} more were dropped after a quick look.`] : []),
    ...(unplaced.length > 0 ? wrapped(`Not placed: ${named(unplaced)}.`) : []),
    ...(outside.length > 0 ? wrapped(`Past the budget: ${named(outside)}.`) : []),
  ];
}

function frontierLines(frontier: Frontier): string[] {
  const { candidates, bitRate, results } = frontier;
  const isProbability = candidates[0]?.p !== undefined;
  const format = isProbability ? significant : decibels;
  const base = candidates.find(({ onFrontier }) => onFrontier);
  const column = (heading: string, cell: (candidate: Candidate) => string): Column[] =>
    ifAny(heading, candidates, cell);
  const curveOf = (candidate: Candidate): Partial<Curve> =>
    results.curves.find(({ label }) => label === candidate.label) ?? {};
  const keys = [
    columnOf("", candidates, ({ onFrontier }) => (onFrontier ? "*" : "")),
    columnOf("link", candidates, ({ label }) => label),
  ];
  const groups = [
    [
      ...column("rate", (candidate) => candidate.rate.toFixed(4)),
      ...column("latency", (candidate) => timeCell(candidate) || count(candidate.latency)),
      ...column("buffer", ({ buffer }) => count(buffer)),
    ],
    [
      ...column(isProbability ? "p" : "Eb/N0", ({ ebn0, p }) => format(ebn0 ?? p)),
      ...column("95% interval", ({ interval }) => range(format, interval)),
      ...column("gain", (candidate) => gain(base && needOf(base) - needOf(candidate))),
    ],
    [
      ...column("raw BER", (candidate) => rawBerCell(curveOf(candidate), candidate.rawBer)),
      ...column("net gain", ({ netGain }) => decibels(netGain)),
    ],
  ];
  const remarks = candidates.map((candidate) => (candidate.predicted ? basisOf(curveOf(candidate)) : ""));
  const units = `${bitRate ? "" : "latency in blocks, "}buffer in bits, gain in dB over the first *`;
  return [
    `Frontier at ${nameOfTarget(targetOf(frontier))} (* is on it; ${units})`,
    ...(candidates.length > 0 ? linkTables(keys, groups, remarks) : []),
    ...droppedLines(frontier),
    "",
    conclusionOf(frontier),
  ];
}

/** The candidates and the conclusion, as the command line prints them. */
export const frontierTable = (frontier: Frontier): string => textOf(frontierLines(frontier));
