import type { Results } from "../generated/result-types.js";
import { MAX_RESULTS_BYTES } from "./read.js";

/** Past this many points a file is written without indentation, which is quicker and half the size. */
const INDENTED_POINTS = 20000;

const escapeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The text of a results file. It is plain ASCII, so no editor's code page can harm it, and never too large to open. */
export function formatResults(results: Results): string {
  const points = results.curves.reduce((sum, curve) => sum + curve.points.length, 0);
  for (const indent of points > INDENTED_POINTS ? [0] : [2, 0]) {
    try {
      const text = `${JSON.stringify(results, null, indent).replace(/[\x7f-\uffff]/g, escapeOf)}\n`;
      if (text.length <= MAX_RESULTS_BYTES) return text;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  throw new Error(
    `its ${points} points would take it past the limit of ${MAX_RESULTS_BYTES / 2 ** 20} MiB, so it could not be opened again. Use several files`,
  );
}
