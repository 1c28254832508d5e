// A list of indices as NumPy, $readmemh, a block memory generator or a C compiler reads it. No user's text goes in as it is.
import { basename } from "node:path";
import { captionOf, formatNpy, type ListKind, PADDING } from "@polarweave/core/internal";

export interface ExportedList {
  kind: ListKind;
  values: readonly number[];
  /** Sentences that say what an entry is. */
  meaning: string[];
  /** Whether it reads back with no guess even without its caption. */
  isPlain?: boolean;
}

const ENTRIES_A_LINE = 16;

const largestOf = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** The words of a memory in hexadecimal, under comments. Padding is all ones, in a width at which that is no index. */
function memoryOf({ kind, values, meaning }: ExportedList, mark: string): { comments: string[]; words: string[] } {
  const isPadded = values.includes(PADDING);
  const width = (isPadded ? values.length : largestOf(values)).toString(2).length;
  const wordOf = (value: number): string =>
    (value === PADDING ? 2 ** width - 1 : value).toString(16).padStart(Math.ceil(width / 4), "0");
  const size = `A word has ${width} bits${isPadded ? `, and ${wordOf(PADDING)} marks padding` : ""}.`;
  return {
    comments: [`${captionOf(kind, values.length, true)}.`, ...meaning, size].map((line) => `${mark} ${line}`),
    words: values.map(wordOf),
  };
}

function mem(list: ExportedList): string {
  const { comments, words } = memoryOf(list, "//");
  return `${comments.join("\n")}\n${words.join("\n")}\n`;
}

function coe(list: ExportedList): string {
  const { comments, words } = memoryOf(list, ";");
  return `${comments.join("\n")}\nmemory_initialization_radix=16;\nmemory_initialization_vector=\n${words.join(",\n")};\n`;
}

/** The names follow the file's, so that one program can include several. */
function header({ kind, values, meaning }: ExportedList, path: string): string {
  const stem = basename(path).slice(0, -2).toLowerCase();
  const name = [...(/^[a-z]/.test(stem) ? [] : ["polarweave"]), ...(stem.match(/[a-z\d]+/g) ?? [])].join("_");
  const [macro, isPadded, largest] = [name.toUpperCase(), values.includes(PADDING), largestOf(values)];
  const type = `${isPadded ? "" : "u"}int${largest < (isPadded ? 2 ** 15 : 2 ** 16) ? 16 : 32}_t`;
  const rows = Array.from({ length: Math.ceil(values.length / ENTRIES_A_LINE) }, (_, row) =>
    values.slice(row * ENTRIES_A_LINE, (row + 1) * ENTRIES_A_LINE).join(", "),
  );
  const comments = [`${captionOf(kind, values.length)}.`, ...meaning, ...(isPadded ? ["-1 marks padding."] : [])];
  return `${comments.map((line) => `/* ${line} */`).join("\n")}
#ifndef ${macro}_TABLE_H
#define ${macro}_TABLE_H

#include <stdint.h>

#define ${macro}_LENGTH ${values.length}

static const ${type} ${name}_table[${values.length}] = {
  ${rows.join(",\n  ")}
};

#endif
`;
}

export type ListFormat = (list: ExportedList, path: string) => string | Uint8Array;

/** By the ending of the file's name. */
export const LIST_FORMATS: ReadonlyMap<string, ListFormat> = new Map<string, ListFormat>([
  [".npy", ({ kind, values, isPlain }) => formatNpy(values, isPlain ? undefined : captionOf(kind, values.length))],
  [".mem", mem],
  [".coe", coe],
  [".h", header],
]);
