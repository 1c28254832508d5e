import type { Geometry, Layout } from "@polarweave/core";
import { type Curve, type Frontier, type Results, valueAtPath } from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";
// The build for browsers brings its own Buffer, and serves Node as well.
import { stringify } from "csv-stringify/browser/esm/sync";
import { plain } from "./text.js";

/** A spreadsheet would run text that starts like a formula, so it gets an apostrophe. Numbers are left alone. */
const inert = (text: string): string => plain(text).replace(/^(?=\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/, "'");

function toCsv(rows: Record<string, unknown>[], names: string[]): string {
  const columns = [...new Set(names)];
  // Rows go as lists, since a dot in the name of a column would be read as a path into the row.
  return stringify(
    rows.map((row) => columns.map((name) => row[name])),
    {
      header: true,
      columns,
      quoted_string: true,
      cast: { string: (text, { header }) => ({ value: inert(text), quoted_string: !header }) },
    },
  );
}

const RESULT_COLUMNS =
  "label rate latency esn0 ebn0 p periods failedPeriods frames frameErrors bits bitErrors fer ferLow ferHigh ber berLow berHigh seconds latencyBits";

/** Those of the columns that some row has a value for. */
const inUse = (rows: readonly object[], names: string[]): string[] =>
  names.filter((name) => rows.some((row) => Reflect.get(row, name) !== undefined));

/** The last bin has a column of its own, so that each column means the same for codes that correct more or fewer. */
const binsOf = (histogram: readonly number[] = []): Record<string, number | undefined> => ({
  ...Object.fromEntries(histogram.slice(0, -1).map((share, wrong) => [`wrong${wrong}`, share])),
  wrongMore: histogram.at(-1),
});

/** Programs may count columns, so these follow all the others. Each is left out if no row has it. */
const LATER_COLUMNS = [
  ..."buffer meanIterations bitRate method blocks failedBlocks replays decodes".split(" "),
  ..."verdict verdictEsn0 verdictEbn0 verdictP verdictLow verdictHigh gainEsn0 gainEbn0 netGain".split(" "),
  ...["id", ...LINK_FIELDS.map(({ name }) => name), "channel"],
];

/** What is the same in all the rows of a curve. `verdictLow` and `verdictHigh` are in Es/N0 or p. */
function cellsOfCurve({
  id,
  link,
  buffer,
  bitRate,
  verdict,
}: Pick<Curve, "id" | "link" | "buffer" | "bitRate" | "verdict">): object {
  const { status, esn0, ebn0, p, interval, gainEsn0, gainEbn0, netGain } = verdict;
  return {
    ...Object.fromEntries(LINK_FIELDS.map(({ name }) => [name, Reflect.get(link, name)])),
    ...{ channel: link.channel, id, buffer, bitRate, gainEsn0, gainEbn0, netGain },
    ...{ verdict: status, verdictEsn0: esn0, verdictEbn0: ebn0, verdictP: p },
    ...{ verdictLow: interval?.[0] ?? undefined, verdictHigh: interval?.[1] ?? undefined },
  };
}

/** Results as CSV, with one row for each point. A prediction has a row too, with no counts and with `predicted` 1. */
export function resultsCsv({ curves }: Results): string {
  const paths = [...new Set(curves.flatMap(({ varied = {} }) => Object.keys(varied)))];
  const rows = curves.flatMap(
    ({ label, rate, latency, latencyBits, latencySeconds, points, predictions = [], ...curve }) =>
      [...points, ...predictions].map(
        ({ ferInterval: [ferLow, ferHigh], berInterval: [berLow, berHigh], ...point }, i) => ({
          ...point,
          ...{ label, rate, latency, latencyBits, latencySeconds, ferLow, ferHigh, berLow, berHigh },
          ...cellsOfCurve(curve),
          ...Object.fromEntries(paths.map((path) => [path, valueAtPath(curve.link, path)])),
          ...binsOf(point.histogram),
          predicted: Number(i >= points.length),
          exact: Number("exact" in point),
        }),
      ),
  );
  const bins = rows.reduce((most, { histogram = [] }) => Math.max(most, histogram.length - 1), 0);
  return toCsv(rows, [
    ...RESULT_COLUMNS.split(" "),
    ...["meanRounds", "predicted", "exact"].filter((name) => rows.some((row) => Reflect.get(row, name))),
    ...inUse(rows, ["rawBer", "latencySeconds"]),
    ...Array.from({ length: bins }, (_, wrong) => `wrong${wrong}`),
    ...inUse(rows, ["wrongMore"]),
    ...new Set([...inUse(rows, LATER_COLUMNS), ...paths]),
  ]);
}

const CANDIDATE_COLUMNS =
  "label interleaver rate latency latencyBits buffer esn0 ebn0 p low high predicted onFrontier best";

/** A frontier as CSV, with one row for each candidate. `low` and `high` are the interval of `ebn0` or `p`. */
export function frontierCsv({ candidates, best }: Frontier): string {
  const rows = candidates.map(({ interval: [low, high], predicted = false, onFrontier, ...candidate }) => ({
    ...{ ...candidate, low, high },
    ...{ predicted: Number(predicted), onFrontier: Number(onFrontier), best: Number(candidate.label === best?.label) },
  }));
  return toCsv(rows, [...CANDIDATE_COLUMNS.split(" "), ...inUse(rows, ["rawBer", "netGain", "latencySeconds"])]);
}

/** A layout as CSV, with one row for each slot. The interleaver `table` reads it back. */
export function layoutCsv({ slots, cyclic }: Layout, { outer, inner }: Geometry): string {
  const rows = Array.from(slots, (bit, slot) => ({
    block: Math.floor(slot / inner.k),
    position: slot % inner.k,
    word: Math.floor(bit / outer.n),
    bit: bit % outer.n,
    cyclic: 1,
  }));
  return toCsv(rows, ["block", "position", "word", "bit", ...(cyclic ? ["cyclic"] : [])]);
}

/** A polar code's information set as CSV. */
export function informationSetCsv(informationSet: readonly number[], correlatedSet: readonly number[] = []): string {
  const correlated = new Set(correlatedSet);
  const rows = informationSet.map((index, position) => ({
    position,
    index,
    correlated: Number(correlated.has(index)),
  }));
  return toCsv(rows, ["position", "index", "correlated"]);
}
