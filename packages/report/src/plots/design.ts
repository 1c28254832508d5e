import { InputError } from "@polarweave/core";
import type { Design } from "@polarweave/sim";
import type { Spec } from "vega-typings";
import { conclusionOfDesign } from "../tables/design.js";
import { figureOf } from "./curves.js";
import { spectraPlot } from "./distance.js";
import { seriesOf } from "./series.js";
import { heading } from "./style.js";
import { vegaOf } from "./vega.js";

/** A link before and after a design: its error rates, or its light codewords and their floor. */
export function designPlot(found: Design, { title = "Before and after the design" }: { title?: string } = {}): Spec {
  const [{ before, after, n, k, frames }, words] = [found, heading(title, conclusionOfDesign(found))];
  if (found.by === "error-rates") {
    const figure = figureOf(seriesOf(found.results), { title });
    return vegaOf({ ...figure, notes: [conclusionOfDesign(found), ...figure.notes] });
  }
  if (!before?.spectrum?.length) throw new InputError("No word was found, so there is nothing to plot.");
  const merits = Object.entries({ "FER before": before, ...(after !== before && { "FER after": after }) });
  const drawn = merits.map(([name, { spectrum = [], exact = false, maxWeight = 0 } = {}]) => ({
    found: { spectrum, exact, maxWeight, n, k, frames },
    lines: [{ name, measure: "fer" as const }],
  }));
  return spectraPlot(drawn, words);
}
