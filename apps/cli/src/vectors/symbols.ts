// Frames as decimal symbols, each of which stands for its bits, top bit first.
import {
  errorAt,
  integersOf,
  type NumberRow,
  type Reading,
  readTable,
  withoutNumbering,
} from "@polarweave/core/internal";
import type { Form, Row } from "./arrange.js";

/** `sizes` are the symbols of a frame and of a period. Symbols often count up, so labels show only by not fitting. */
export function symbolRows(
  text: string,
  sizes: readonly number[],
  symbolBits: number,
  reading: Reading,
): Form & { rows: Row<number>[] } {
  const { rows, heading, isList } = readTable(text, reading, { allowsPairs: sizes.includes(2) });
  const fit = (table: NumberRow[], labels = 0): boolean =>
    table.every(({ cells }) => sizes.includes(cells.length - labels));
  const areLabels = (edge: string, run: string[], rest: NumberRow[]): boolean =>
    !isList &&
    !fit(rows) &&
    (edge === "row" ? sizes.includes(run.length) && fit(rest, 1) : rows.length > 1 && fit(rest));
  const body = withoutNumbering(rows, areLabels, reading);
  const symbolsIn = (row: NumberRow): Row<number> => {
    const items = integersOf(row);
    const stray = items.find((symbol) => symbol < 0 || symbol >= 2 ** symbolBits);
    if (stray === undefined) return { line: row.line, items };
    throw errorAt(row.line, `${stray} is not a symbol of this code, which are 0 to ${2 ** symbolBits - 1}.`);
  };
  const hasNames = body.length < rows.length || heading.length >= body[0].cells.length;
  return { rows: body.map(symbolsIn), isList, hasNames };
}

export const bitsOfSymbols = (symbols: Float32Array, symbolBits: number): Float32Array =>
  new Float32Array(symbols.length * symbolBits).map(
    (_, i) => (symbols[Math.floor(i / symbolBits)] >> (symbolBits - 1 - (i % symbolBits))) & 1,
  );

export const formatSymbols = (bits: Uint8Array, symbolBits: number): string =>
  Array.from({ length: bits.length / symbolBits }, (_, i) =>
    bits.subarray(i * symbolBits, (i + 1) * symbolBits).reduce((symbol, bit) => 2 * symbol + bit, 0),
  ).join(" ");
