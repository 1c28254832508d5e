// Histograms of wrong symbols, as the lines of a plot.
import { InputError } from "@polarweave/core";
import { byQuality, nameOfPlace } from "@polarweave/sim";
import { significant } from "../numbers.js";
import type { Series, SeriesPoint } from "./series.js";

/** More lines than this are hard to tell apart, so each curve gets its share of them. */
const MOST_LINES = 7;

const withHistograms = ({ points, predictions = [] }: Series): SeriesPoint[] =>
  [...points, ...predictions].filter(({ histogram }) => histogram);

const nameOf = (point: SeriesPoint): string =>
  point.p === undefined ? nameOfPlace(point) : `p = ${significant(point.p, 6)}`;

/** The names of places, from the one whose error rate is nearest to the curve's target. */
function placesOf(series: Series): string[] {
  const { measure = "ber", target = 1 } = series;
  const distanceOf = (point: SeriesPoint): number =>
    point[measure] > 0 ? Math.abs(Math.log(point[measure] / target)) : Number.MAX_VALUE;
  return [
    ...new Set(
      withHistograms(series)
        .sort((a, b) => distanceOf(a) - distanceOf(b))
        .map(nameOf),
    ),
  ];
}

/** A bin is a point with no interval. One that is empty has no place on a logarithmic axis. */
const binsOf = (point?: SeriesPoint): SeriesPoint[] =>
  (point?.histogram ?? []).flatMap((share, wrong) =>
    share > 0 ? { wrong, ber: share, fer: share, berInterval: [share, share], ferInterval: [share, share] } : [],
  );

/** A series for each curve and place that is drawn. Links compare best on the same channel, so shared places go first. */
export function histogramSeries(all: readonly Series[]): { series: Series[]; notes: string[] } {
  const curves = all.filter((series) => withHistograms(series).length > 0);
  if (curves.length === 0)
    throw new InputError(
      "--y histogram: these curves have none. It takes an outer code that corrects a fixed number of symbols, such as rs or bch.",
    );
  const places = curves.map(placesOf);
  const shared = places[0].filter((place) => places.every((own) => own.includes(place)));
  const most = Math.max(1, Math.floor(MOST_LINES / curves.length));
  const series = curves.flatMap((curve, i) => {
    const chosen = (shared.length > 0 ? shared : places[i]).slice(0, most);
    const inOrder = new Set(
      withHistograms(curve)
        .sort(byQuality)
        .map(nameOf)
        .filter((place) => chosen.includes(place)),
    );
    return [...inOrder].map((place): Series => {
      const [points, predictions] = [curve.points, curve.predictions ?? []].map((rows) =>
        binsOf(rows.find((row) => row.histogram && nameOf(row) === place)),
      );
      return { label: `${curve.label}, ${place}`, points, predictions };
    });
  });
  const lasts = new Set(curves.map((curve) => (withHistograms(curve)[0].histogram?.length ?? 0) - 1));
  const notes = [
    `A point at ${lasts.size === 1 ? [...lasts][0] : "one more than a code corrects"} stands for that many wrong symbols or more.`,
    series.length < places.flat().length && "Only some places are drawn, those nearest to the target.",
    curves.length < all.length && "Curves that have no histogram are left out.",
  ];
  return { series, notes: notes.flatMap((note) => note || []) };
}
