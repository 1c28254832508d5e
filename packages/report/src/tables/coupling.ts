import type { CouplingColumn } from "@polarweave/sim/internal";
import { count } from "../numbers.js";
import { columns } from "../text.js";

const LISTED_ROWS = 10;

export function couplingLines(measured: CouplingColumn[]): string[] {
  const cells = measured.map(({ column, rows, errors, coefficient, interval }) => [
    String(column),
    `${rows.slice(0, LISTED_ROWS).join(" ")}${rows.length > LISTED_ROWS ? ` and ${rows.length - LISTED_ROWS} more` : ""}`,
    count(errors),
    coefficient?.toFixed(3) ?? "undefined",
    interval ? `[${interval.map((end) => end.toFixed(3)).join(", ")}]` : "",
  ]);
  return columns([["column", "rows with a 1 in it", "errors", "coupling", "95% interval"], ...cells], 2);
}
