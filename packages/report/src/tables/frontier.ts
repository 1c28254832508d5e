import type { Candidate, Frontier } from "@polarweave/sim";
import { nameOfTarget, targetOf } from "@polarweave/sim";
import { count, decibels, significant } from "../numbers.js";
import { columns, textOf } from "../text.js";
import { gain, range } from "./verdict.js";

const blocks = (latency: number): string => `${count(latency)} block${latency === 1 ? "" : "s"}`;

export function budgetOf({ maxLatency, maxBuffer }: Frontier): string {
  const limits = [
    maxLatency !== undefined && `a latency of ${blocks(maxLatency)}`,
    maxBuffer !== undefined && `a buffer of ${count(maxBuffer)} bits`,
  ];
  return limits.filter(Boolean).join(" and ");
}

/** In dB, and lower for a better link. */
const needOf = ({ ebn0, p = 1 }: Candidate): number => ebn0 ?? -10 * Math.log10(p);

function comparison({ nextCheaper: next, maxLatency }: Frontier): string {
  if (!next) return "no cheaper link was placed surely enough to compare";
  const cost = maxLatency === undefined ? `${count(next.buffer)} bits` : blocks(next.latency);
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
  const needs = `${channel}${best.predicted ? " (predicted)" : ""}, ${blocks(best.latency)} and ${count(best.buffer)} bits of buffer`;
  const start = frontier.isFinished ? "For" : "The search was cut short, but so far, for";
  return `${start} ${target} within ${budget}, use ${best.label}: it needs ${needs}, and ${comparison(frontier)}.`;
}

function droppedLines({ dropped }: Frontier): string[] {
  const having = (wanted: string): Frontier["dropped"] => dropped.filter(({ reason }) => reason === wanted);
  const [behind, unplaced, outside] = ["behind", "unplaced", "budget"].map(having);
  const named = (entries: Frontier["dropped"]): string =>
    entries.length > 6
      ? `${entries.length} links`
      : entries.map(({ label, latency, buffer }) => `${label} (${blocks(latency)}, ${count(buffer)} bits)`).join(", ");
  return [
    ...(behind.length > 0 ? [`  ${behind.length} more were dropped after a quick look.`] : []),
    ...(unplaced.length > 0 ? [`  Not placed: ${named(unplaced)}.`] : []),
    ...(outside.length > 0 ? [`  Past the budget: ${named(outside)}.`] : []),
  ];
}

function frontierLines(frontier: Frontier): string[] {
  const { candidates } = frontier;
  const isProbability = candidates[0]?.p !== undefined;
  const format = isProbability ? significant : decibels;
  const base = candidates.find(({ onFrontier }) => onFrontier);
  const rows = candidates.map((candidate) => [
    candidate.onFrontier ? "*" : "",
    candidate.label,
    candidate.rate.toFixed(4),
    ...[candidate.latency, candidate.buffer].map(count),
    format(candidate.ebn0 ?? candidate.p),
    range(format, candidate.interval),
    gain(base && needOf(base) - needOf(candidate)),
    candidate.predicted ? "predicted" : "",
  ]);
  const heading = ["", "link", "rate", "latency", "buffer", isProbability ? "p" : "Eb/N0", "95% interval", "gain", ""];
  return [
    `Frontier at ${nameOfTarget(targetOf(frontier))} (* is on it; latency in blocks, buffer in bits, gain in dB over the first *)`,
    ...(rows.length > 0 ? columns([heading, ...rows], 2) : []),
    ...droppedLines(frontier),
    "",
    conclusionOf(frontier),
  ];
}

/** The candidates and the conclusion, as the command line prints them. */
export const frontierTable = (frontier: Frontier): string => textOf(frontierLines(frontier));
