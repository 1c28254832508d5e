import type { Place } from "@polarweave/sim";
import { BOUNDS } from "./bounds.js";
import { type Datum, styleOf } from "./curve-data.js";
import type { Axis, PlotChoice, Series } from "./series.js";
import { wrap } from "./style.js";

const STEPS = 60;
const NOTE_CHARACTERS = 100;

export type BoundDatum = Pick<Datum, "line" | "x" | "y" | "colour" | "dash">;

/** The bounds that were asked for, across the whole of a plot's data, and what must be said of them. */
export function boundsOf(
  all: readonly Series[],
  data: readonly Datum[],
  x: Axis,
  { y, bound = [] }: PlotChoice,
): { lines: BoundDatum[]; notes: string[] } {
  if (bound.length === 0) return { lines: [], notes: [] };
  if (x === "rawBer" || x === "wrong")
    return { lines: [], notes: ["Bounds are drawn only against Eb/N0, Es/N0 or p."] };
  const [left, right] = [Math.min, Math.max].map((pick) => data.reduce((end, datum) => pick(end, datum.x), data[0].x));
  const margin = left < right ? 0 : x === "p" ? left / 10 : 0.5;
  const across = Array.from({ length: STEPS + 1 }, (_, i) =>
    x === "p" && left > 0
      ? (left - margin) * (Math.min(1, right + margin) / (left - margin)) ** (i / STEPS)
      : left - margin + ((right - left + 2 * margin) * i) / STEPS,
  );
  const [lines, notes]: [BoundDatum[], string[]] = [[], []];
  for (const name of new Set(bound)) {
    const { dash, of, note, absence } = BOUNDS[name];
    const [drawn, absent]: Series[][] = [[], []];
    for (const [curve, series] of all.entries()) {
      const [ratesAt, point] = [of(series), series.points[0] ?? series.predictions?.[0]];
      if (point) (ratesAt ? drawn : absent).push(series);
      if (!point || !ratesAt) continue;
      const placeAt = (value: number): Place =>
        x === "p" ? { p: value } : { esn0: value + (point.esn0 ?? 0) - (point[x] ?? 0) };
      const style = { line: `${curve} ${name}`, colour: styleOf(curve).colour, dash };
      const line = across.map((value) => ({
        ...style,
        x: value,
        y: ratesAt(placeAt(value))[y === "fer" ? "fer" : "ber"],
      }));
      lines.push(...line.filter((datum) => datum.y > 0));
    }
    if (drawn.length > 0) notes.push(note(drawn));
    if (absent.length > 0)
      notes.push(...wrap(`${absence} ${absent.map(({ label }) => label).join("; ")}.`, NOTE_CHARACTERS));
  }
  return { lines, notes };
}

/** How far below the data a plot reaches to show a bound. */
const MOST_DECADES_BELOW = 6;

/** The lowest rate that a plot must show, so that the lowest end of each line is in it if that is near enough. */
export function lowestWith(lines: readonly BoundDatum[], lowest: number): number {
  const least = lines.reduce((end, { y }) => Math.min(end, y), lowest);
  return Math.max(least, lowest / 10 ** MOST_DECADES_BELOW);
}
