import type { Results } from "@polarweave/sim";
import { stringify } from "csv-stringify/sync";
import { plain } from "./terminal.js";

/** A spreadsheet would run text that starts like a formula, so it gets an apostrophe. Numbers are left alone. */
const inert = (text: string): string => plain(text).replace(/^(?=\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/, "'");

export function toCsv(rows: Record<string, unknown>[], columns: string[]): string {
  return stringify(rows, {
    header: true,
    columns,
    quoted_string: true,
    cast: { string: (text, { header }) => ({ value: inert(text), quoted_string: !header }) },
  });
}

const RESULT_COLUMNS =
  "label rate latency esn0 ebn0 p periods failedPeriods frames frameErrors bits bitErrors fer ferLow ferHigh ber berLow berHigh seconds";

/** One row for each point. */
export function resultsCsv({ curves }: Results): string {
  const rows = curves.flatMap(({ label, rate, latency, points }) =>
    points.map(({ ferInterval: [ferLow, ferHigh], berInterval: [berLow, berHigh], ...point }) => ({
      ...point,
      ...{ label, rate, latency, ferLow, ferHigh, berLow, berHigh },
    })),
  );
  return toCsv(rows, RESULT_COLUMNS.split(" "));
}
