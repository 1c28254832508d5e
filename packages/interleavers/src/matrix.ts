import { defineInterleaver, InputError, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions, FIRST_REVISION, parseIndices } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout, unitOf } from "./slots.js";

function columnsIn(order: string, columns: number): number[] {
  const listed = parseIndices("order", order, columns);
  if (listed.length === columns) return listed;
  throw new InputError(`order lists ${listed.length} of the ${columns} columns. Give each once, as in 2/1/0.`);
}

/** Writes one word down its columns and reads it along its rows, as DVB-S2 does before 8PSK (ETSI EN 302 307-1, 5.3.3). */
export const matrix: InterleaverPlugin<{ columns: number; order?: string; unit: number }> = defineInterleaver({
  name: "matrix",
  summary: "Writes a word down its columns and reads it along its rows, as in DVB-S2",
  revision: FIRST_REVISION,
  options: z.object({
    columns: z.int().min(1).describe("columns of equal length, which one word fills"),
    order: z
      .string()
      .optional()
      .describe("the order in which a row's columns are read, as in 2/1/0; by default from 0 up"),
    unit: z.int().min(1).default(1).describe("the bits that move together"),
  }),
  layout(geometry, options) {
    const { columns, order, unit } = checkOptions(matrix, options);
    const units = geometry.outer.n / unitOf(geometry, unit);
    if (units % columns !== 0)
      throw new InputError(`columns=${columns} does not divide the ${units} ${unit > 1 ? "units" : "bits"} of a word.`);
    const [rows, read] = [units / columns, order === undefined ? undefined : columnsIn(order, columns)];
    return denseLayout(1, geometry, (i) => (read?.[i % columns] ?? i % columns) * rows + Math.floor(i / columns), unit);
  },
});
