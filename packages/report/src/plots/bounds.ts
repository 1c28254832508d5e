// The lines that can be drawn beside a curve. To add one, add an entry to the table.
import { floorAt, type Place } from "@polarweave/sim";
import type { BoundName } from "../flags.js";
import type { Series } from "./series.js";

export interface Bound {
  dash: number[];
  /** Its error rates at any place, or nothing if the curve has no such bound. */
  of(series: Series): ((place: Place) => { fer: number; ber: number }) | undefined;
  /** What is said under the plot of the curves that have it, and of those that do not. */
  note(drawn: readonly Series[]): string;
  absence: string;
}

export const BOUNDS: Record<BoundName, Bound> = {
  floor: {
    dash: [1.5, 3],
    of: ({ floor }) => floor && ((place) => floorAt(floor, place)),
    note: (drawn) =>
      `Dotted lines with no markers are floors: union estimates from light codewords${drawn.every(({ floor }) => floor?.exact) ? "" : " that were found"}.`,
    absence: "No floor is stored for",
  },
};
