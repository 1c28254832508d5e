import { InputError } from "@polarweave/core";
import type { Floor, Place, Point, Results } from "@polarweave/sim";
import { binomialInterval, parseResults, targetOf } from "@polarweave/sim";
import type { BoundName } from "../flags.js";
import { parseTrace, type TracePoint } from "../trace.js";

/** What a point has that can go across a plot. */
export type Axis = keyof Place | "rawBer" | "wrong";

/** By default a plot has the error rate of the verdicts against the first of Eb/N0, Es/N0 and p that all its curves have. */
export interface PlotChoice {
  x?: "esn0" | "ebn0" | "p" | "raw-ber";
  /** A histogram has the number of wrong symbols across, whatever `x` is. */
  y?: "ber" | "fer" | "histogram";
  title?: string;
  /** The lines to draw beside each curve that has them. */
  bound?: readonly BoundName[];
}

/** A point of a series. */
export type SeriesPoint = Place &
  Pick<Point, "ber" | "fer" | "berInterval" | "ferInterval" | "rawBer" | "histogram"> & {
    /** In a plot of histograms, its number of wrong symbols. */
    wrong?: number;
  };

/** A curve as the plot needs it. */
export interface Series {
  label: string;
  points: SeriesPoint[];
  predictions?: SeriesPoint[];
  /** The rate that its verdict is about. */
  measure?: "ber" | "fer";
  target?: number;
  floor?: Floor;
}

export const seriesOf = (results: Results): Series[] =>
  results.curves.map(({ label, points, predictions, rawErrors, floor }) => {
    const { measure, rate: target } = targetOf(results);
    // Where p is the raw BER, a measurement of it only adds noise.
    const exactly = (point: SeriesPoint): SeriesPoint =>
      rawErrors === "p" && point.p ? { ...point, rawBer: Math.min(point.p, 1 - point.p) } : point;
    return { label, points: points.map(exactly), predictions: predictions?.map(exactly), measure, target, floor };
  });

/** A trace does not record how bit errors cluster, so its BER has no band. */
function seriesOfTrace(label: string, rows: TracePoint[]): Series {
  const points = rows.map(({ frames, frameErrors: errors, ...row }): SeriesPoint => {
    const ferInterval = binomialInterval(errors, frames);
    return { ...row, fer: errors / frames, ferInterval, berInterval: row.ber > 0 ? [row.ber, row.ber] : ferInterval };
  });
  return { label, points };
}

/** The axis that was asked for, or else the first that every curve has. */
export function chooseAxis<Asked extends PlotChoice["x"] = undefined>(
  axesOfCurves: (keyof Place)[][],
  asked?: Asked,
): keyof Place | NonNullable<Asked> {
  if (asked && asked === "raw-ber") return asked;
  const shared = (axesOfCurves[0] ?? []).filter((axis) => axesOfCurves.every((axes) => axes.includes(axis)));
  if (shared.length === 0)
    throw new InputError("These curves share no axis, so they cannot go in one plot. Plot SNR and p apart.");
  if (asked && !shared.some((axis) => axis === asked))
    throw new InputError(`--x ${asked}: these curves can be drawn only against ${shared.join(" or ")}.`);
  return asked ?? shared[0];
}

/** The curves in the text of a results file or of an AFF3CT trace. `name` labels a trace that has no title. */
export function seriesIn(text: string, name: string, warn: (message: string) => void): Series[] {
  if (text.trimStart().startsWith("{")) return seriesOf(parseResults(text));
  const runs = parseTrace(text, warn);
  return runs.map(({ title, points }, i) => {
    const isShared = runs.some((other, j) => j !== i && other.title === title);
    return seriesOfTrace(`AFF3CT: ${title ?? name}${isShared ? `, run ${i + 1}` : ""}`, points);
  });
}
