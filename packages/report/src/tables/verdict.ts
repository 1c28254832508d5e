import type { Curve, Results, Verdict } from "@polarweave/sim";
import { byQuality, nameOfTarget, targetOf } from "@polarweave/sim";
import { count, decibels, significant } from "../numbers.js";
import { columns } from "../text.js";

export const isOnProbability = ({ points, predictions }: Curve): boolean =>
  (points[0] ?? predictions?.[0])?.p !== undefined;

const OBSTACLES = {
  floor: "an error floor keeps it out of reach",
  always: "met however bad the channel",
  limit: "not reached within the limit on work",
  precise: undefined,
};

/** A file may hold a search for another target. */
const searchFor = ({ search }: Curve, target: number): Curve["search"] =>
  search?.target === target ? search : undefined;

function whyNotReached(curve: Curve, target: number): string {
  const [{ verdict, points, predictions }, search] = [curve, searchFor(curve, target)];
  if (points.length === 0 && !predictions) return "nothing has been counted";
  if (search?.cause) return "the search could not place it";
  if (search) return OBSTACLES[search.outcome ?? "precise"] ?? "the search has not reached it yet";
  if (verdict.status === "below" && !curve.unfinished) return "already met at the first point";
  if (curve.unfinished) return "the sweep is unfinished";
  const clean = points.toSorted(byQuality).find(({ bitErrors }) => bitErrors === 0);
  if (!clean) return "not reached in this sweep";
  const place =
    clean.p === undefined ? `Es/N0 ${decibels(clean.esn0)}, Eb/N0 ${decibels(clean.ebn0)}` : `p = ${clean.p}`;
  return `not reached by a point with errors; none at ${place}`;
}

/** What qualifies the verdict of a curve at this target, or why it has none. It may be empty. */
export function remarksOn(curve: Curve, target: number): string {
  if (curve.verdict.status !== "reached") return whyNotReached(curve, target);
  const search = searchFor(curve, target);
  const shortfall = search?.outcome ? "wider than asked" : "search unfinished";
  const isPartial = !search && curve.unfinished;
  return [
    curve.verdict.predicted && "predicted",
    search && search.outcome !== "precise" && shortfall,
    isPartial && "sweep unfinished",
  ]
    .filter(Boolean)
    .join(", ");
}

export const gain = (value: number | undefined): string =>
  value === undefined ? "-" : `${value > 0 ? "+" : ""}${decibels(value)}`;

export const range = (format: (end: number) => string, ends: Verdict["interval"] = [null, null]): string =>
  `[${ends.map((end) => (end === null ? "?" : format(end))).join(", ")}]`;

function reachedCells(
  { esn0, ebn0, p, interval, gainEsn0, gainEbn0, gainInterval }: Verdict,
  isFirst: boolean,
): string[] {
  if (p !== undefined) return [significant(p), range(significant, interval)];
  const gains = [gain(gainEsn0), gain(gainEbn0), gainInterval && !isFirst ? range(decibels, gainInterval) : ""];
  return [decibels(esn0), range(decibels, interval), decibels(ebn0), ...gains];
}

/** What each link costs, where it reaches the target, and what it gains over the first. */
export function verdictLines(results: Results): string[] {
  const [{ curves }, target] = [results, targetOf(results)];
  const isProbability = curves.map(isOnProbability);
  const [anyP, allP] = [isProbability.some(Boolean), isProbability.every(Boolean)];
  const axes = allP
    ? ["p", "95% interval"]
    : [anyP ? "Es/N0 or p" : "Es/N0", "95% interval", "Eb/N0", "Es/N0 gain", "Eb/N0 gain", "95% interval"];
  // Blocks of different sizes are no measure.
  const blockSizes = new Set(curves.map(({ latency, latencyBits = Number.NaN }) => latencyBits / latency));
  const isInBits = blockSizes.size > 1 && !blockSizes.has(Number.NaN);
  const costs = ({ label, rate, latency, latencyBits = 0, buffer }: Curve): string[] => [
    label,
    rate.toFixed(4),
    count(isInBits ? latencyBits : latency),
    count(buffer),
  ];
  const rows = curves.map((curve, i) => [
    ...costs(curve),
    ...(curve.verdict.status === "reached" ? reachedCells(curve.verdict, i === 0) : []),
  ]);
  const [heading, ...lines] = columns([["link", "rate", "latency", "buffer", ...axes], ...rows], 1);
  return [
    `Verdict at ${nameOfTarget(target)} (latency in ${isInBits ? "channel bits" : "blocks"}, buffer in bits${allP ? "" : ", gains in dB over the first link"})`,
    heading,
    ...curves.map((curve, i) => {
      const line = curve.verdict.status === "reached" ? lines[i].padEnd(heading.length) : lines[i];
      return `${line}  ${remarksOn(curve, target.rate)}`.trimEnd();
    }),
  ];
}
