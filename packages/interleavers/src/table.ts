import { defineInterleaver, InputError, type InterleaverPlugin } from "@polarweave/core";
import {
  checkOptions,
  decodeText,
  FIRST_REVISION,
  readIndexList,
  readOwnFile,
  readTable,
} from "@polarweave/core/internal";
import { z } from "zod";
import { isExported, readExported } from "./files/exported.js";
import { readListed } from "./files/listed.js";
import { readPermutation, refuseChoices } from "./files/permutation.js";

const USUAL_NAMES = /^(p|pi|perm(utation)?|order|table|layout|interleaver)$/i;
/**
 * Where checked options hold `inverse=false`. Links with it and without it have always shared an id, which has the
 * options with string keys and the layout itself.
 */
const NOT_INVERSE = Symbol("inverse=false");

/** An interleaver from a file: a layout that `polarweave inspect` exported, or a plain permutation of whole words. */
export const table: InterleaverPlugin<{
  file: string;
  inverse?: boolean;
  cyclic: boolean;
  unit?: number;
  variable?: string;
}> = defineInterleaver({
  name: "table",
  summary: "A layout or a permutation from a file",
  revision: FIRST_REVISION,
  options: z
    .object({
      file: z.string().min(1).describe("an exported layout, or a permutation in which output i takes input p[i]"),
      inverse: z
        .boolean()
        .optional()
        .describe("the permutation says where each input goes; by default only if its heading says so"),
      unit: z
        .int()
        .min(1)
        .optional()
        .describe("the bits of an entry of the permutation; by default 1, or a symbol if only that fits"),
      cyclic: z
        .boolean()
        .default(false)
        .describe("it wraps around its period, so its costs are measured around the circle"),
      variable: z.string().optional().describe("which table to read, in a file of several"),
    })
    .overwrite(({ inverse, ...rest }) =>
      inverse === false ? { ...rest, [NOT_INVERSE]: true } : { ...rest, ...(inverse && { inverse }) },
    ),
  layout(geometry, options, context) {
    const checked = checkOptions(table, options);
    const { file, variable, cyclic, unit } = checked;
    const choices = { unit, inverse: NOT_INVERSE in options || NOT_INVERSE in checked ? false : checked.inverse };
    if (!context) throw new InputError("table reads a file, so layout() needs a context with readFile and warn.");
    const layout = readOwnFile(file, context, (content, reading) => {
      const list = readIndexList(content, { file, variable }, reading);
      if (list) return readListed(list, geometry, choices, reading);
      const numbers = readTable(decodeText(content), reading, { variable, usualNames: USUAL_NAMES });
      if (!isExported(numbers, geometry)) return readPermutation(numbers, geometry, choices, reading);
      refuseChoices(choices);
      return readExported(numbers, geometry, reading);
    });
    return cyclic ? { ...layout, cyclic } : layout;
  },
});
