import type { Curve, Results, Verdict } from "@polarweave/sim";
import { byQuality, nameOfTarget, targetOf } from "@polarweave/sim";
import { nameOfTime } from "@polarweave/sim/fields";
import { count, decibels, rate, significant } from "../numbers.js";
import { type Column, columnOf, ifAny, linkTables, wrapped } from "./width.js";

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
  if (!clean || predictions?.every(({ ber }) => ber > target)) return "not reached in this sweep";
  const place =
    clean.p === undefined
      ? `Es/N0 ${decibels(clean.esn0)}, Eb/N0 ${decibels(clean.ebn0)}`
      : `p = ${significant(clean.p, 6)}`;
  return `not reached by a point with errors; none at ${place}`;
}

/** What a predicted verdict rests on. */
export const basisOf = ({ predictions }: Pick<Curve, "predictions">): string =>
  predictions?.every(({ exact }) => exact) ? "exact" : "predicted";

/** What qualifies the verdict of a curve at this target, or why it has none. It may be empty. */
export function remarksOn(curve: Curve, target: number): string {
  if (curve.verdict.status !== "reached") return whyNotReached(curve, target);
  const search = searchFor(curve, target);
  const shortfall = search?.outcome ? "wider than asked" : "search unfinished";
  const isPartial = !search && curve.unfinished;
  return [
    curve.verdict.predicted && basisOf(curve),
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

/** It is left out where it would only repeat p, or half the share of erased bits. */
export const rawBerCell = ({ rawErrors }: Pick<Curve, "rawErrors">, rawBer?: number): string =>
  rawBer === undefined || rawErrors ? "" : rate(rawBer);

export const timeCell = ({ latencySeconds }: Pick<Curve, "latencySeconds">): string =>
  latencySeconds === undefined ? "" : nameOfTime(latencySeconds);

/** Where each link reaches the target, and what it gains over the first, as groups of columns. */
function verdictColumns(curves: readonly Curve[]): Column[][] {
  const column = (heading: string, cell: (verdict: Verdict, curve: Curve) => string): Column[] =>
    ifAny(heading, curves, (curve) => (curve.verdict.status === "reached" ? cell(curve.verdict, curve) : ""));
  const axis = curves.every(isOnProbability) ? "p" : curves.some(isOnProbability) ? "Es/N0 or p" : "Es/N0";
  const hasGains = curves.slice(1).some(({ verdict }) => verdict.gainEbn0 !== undefined);
  // Links that carry as many bits in a symbol gain as much on both axes.
  const areAlike = curves.every(({ verdict: { gainEsn0 = 0, gainEbn0 = 0 } }) => Math.abs(gainEsn0 - gainEbn0) < 1e-6);
  return [
    [
      ...column(axis, ({ esn0, p }) => (p === undefined ? decibels(esn0) : significant(p))),
      ...column("95% interval", ({ p, interval }) => range(p === undefined ? decibels : significant, interval)),
      ...column("Eb/N0", ({ ebn0 }) => decibels(ebn0)),
    ],
    [
      ...column("raw BER", ({ rawBer }, curve) => rawBerCell(curve, rawBer)),
      ...column("net gain", ({ netGain }) => decibels(netGain)),
    ],
    hasGains
      ? [
          ...column("Es/N0 gain", ({ p, gainEsn0 }) => (p === undefined && !areAlike ? gain(gainEsn0) : "")),
          ...column(areAlike ? "gain" : "Eb/N0 gain", ({ p, gainEbn0 }) => (p === undefined ? gain(gainEbn0) : "")),
          ...column("95% interval", ({ gainInterval }, curve) =>
            gainInterval && curve !== curves[0] ? range(decibels, gainInterval) : "",
          ),
        ]
      : [],
  ];
}

/** What each link costs, where it reaches the target, and what it gains over the first. */
export function verdictLines(results: Results): string[] {
  const [{ curves }, target] = [results, targetOf(results)];
  // Blocks of different sizes are no measure.
  const blockSizes = new Set(curves.map(({ latency, latencyBits = Number.NaN }) => latencyBits / latency));
  const isInBits = blockSizes.size > 1 && !blockSizes.has(Number.NaN);
  const isInTime = curves.every(timeCell);
  const costs = [
    columnOf("rate", curves, (curve) => curve.rate.toFixed(4)),
    columnOf("latency", curves, (curve) =>
      isInTime ? timeCell(curve) : count((isInBits ? curve.latencyBits : curve.latency) ?? 0),
    ),
    ...(isInTime ? [] : ifAny("as time", curves, timeCell)),
    columnOf("buffer", curves, ({ buffer }) => count(buffer)),
  ];
  const [place, raw, gains] = verdictColumns(curves);
  const units = [
    !isInTime && `latency in ${isInBits ? "channel bits" : "blocks"}`,
    "buffer in bits",
    curves.some(({ verdict }) => verdict.netGain !== undefined) && "net coding gain in dB",
    gains.length > 0 && "gains in dB over the first link",
  ];
  return [
    ...wrapped(`Verdict at ${nameOfTarget(target)} (${units.filter(Boolean).join(", ")})`, ""),
    ...linkTables(
      [columnOf("link", curves, ({ label }) => label)],
      [costs, place, raw, gains],
      curves.map((curve) => remarksOn(curve, target.rate)),
    ),
  ];
}
