import { type Coupling, nameOfPlace } from "@polarweave/sim";
import { count } from "../numbers.js";
import { columns, textOf } from "../text.js";

const LISTED_ROWS = 10;

export const conditionsOf = (coupling: Coupling): string =>
  `on ${coupling.channel} at ${nameOfPlace(coupling)}, ${count(coupling.frames)} frames`;

/** The coupling coefficient of each column, as the command line prints it. */
export function couplingTable(coupling: Coupling): string {
  const cells = coupling.columns.map(({ column, rows, errors, coefficient, interval }) => [
    String(column),
    `${rows.slice(0, LISTED_ROWS).join(" ")}${rows.length > LISTED_ROWS ? ` and ${rows.length - LISTED_ROWS} more` : ""}`,
    count(errors),
    coefficient?.toFixed(3) ?? "undefined",
    interval ? `[${interval.map((end) => end.toFixed(3)).join(", ")}]` : "",
  ]);
  return textOf([
    `${coupling.code} ${conditionsOf(coupling)}`,
    "Coupling: given that a column's own bit is wrong, how often another of its rows is wrong too.",
    ...columns([["column", "rows with a 1 in it", "errors", "coupling", "95% interval"], ...cells], 2),
  ]);
}
