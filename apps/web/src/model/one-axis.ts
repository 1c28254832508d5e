import type { PlotChoice } from "@polarweave/report/lite";
import type { Curve, Results } from "@polarweave/sim";

const firstPlaceOf = ({ points, predictions }: Curve): { p?: number } | undefined => points[0] ?? predictions?.[0];

/** SNR and p cannot share a plot, so this empties the curves of one kind. It returns `results` if all are alike. */
export function onOneAxis(results: Results, { x }: PlotChoice): Results {
  const kinds = results.curves.flatMap((curve) => firstPlaceOf(curve) ?? []).map(({ p }) => p !== undefined);
  if (new Set(kinds).size < 2) return results;
  const isWanted = (curve: Curve): boolean => (firstPlaceOf(curve)?.p !== undefined) === (x === "p");
  return {
    ...results,
    curves: results.curves.map((curve) => (isWanted(curve) ? curve : { ...curve, points: [], predictions: undefined })),
  };
}
