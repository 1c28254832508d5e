// What `--export` writes.
import { type Code, type Geometry, InputError } from "@polarweave/core";
import type { LdpcCode } from "@polarweave/ldpc";
import type { PolarCode } from "@polarweave/polar";
import type { PreparedLink } from "@polarweave/sim";
import { writeOutput } from "./files.js";
import { type ExportedList, LIST_FORMATS, type ListFormat } from "./list-formats.js";
import { say } from "./terminal.js";

type Report = typeof import("@polarweave/report");

/** As the interleaver sees it, or for a single code the channel interleaver. */
export function geometryOf({ outer, inner, join }: PreparedLink): Geometry {
  const { n, k } = outer.code;
  if (join) return { outer: { n: k, k }, inner: { n: k, k } };
  return { outer: outer.code, inner: inner?.code ?? { n, k: n } };
}

const formatOf = (path: string): ListFormat | undefined =>
  LIST_FORMATS.get(/\.\w+$/.exec(path)?.[0].toLowerCase() ?? "");

/** Writes a list in the format that the file's name asks for. */
async function exportList(path: string, list: ExportedList, csv: (report: Report) => string): Promise<void> {
  const format = formatOf(path);
  if (!format && !/\.csv$/i.test(path))
    say(`${path} is written as CSV, since its name ends in none of .csv, ${[...LIST_FORMATS.keys()].join(", ")}.`);
  writeOutput(path, format ? format(list, path) : csv(await import("@polarweave/report")));
}

export async function exportLayout(link: PreparedLink, path: string): Promise<void> {
  const { layout } = (link.interleaver ?? link.channelInterleaver) as NonNullable<PreparedLink["interleaver"]>;
  const geometry = geometryOf(link);
  const [{ outerWords, slots, cyclic }, { outer, inner }] = [layout, geometry];
  const padding = slots.length - outerWords * outer.n;
  const kind = cyclic ? "cyclic layout" : padding > 0 ? "layout" : "permutation";
  const meaning = [
    "Output bit i takes input bit p[i], counted from 0.",
    ...(slots.length > Math.min(outer.n, inner.k)
      ? [`The input is words of ${outer.n} bits end to end, and the output is blocks of ${inner.k}.`]
      : []),
    ...(cyclic ? ["It is one period of an endless interleaver, wrapped around."] : []),
  ];
  // A list of bits could pass for one of symbols, of the outer code or of the channel.
  const isPlain = kind === "permutation" && (outer.symbolBits ?? 1) === 1 && link.interleaver !== undefined;
  if (padding > 0 && formatOf(path))
    say(`${padding} of the ${slots.length} entries of ${path} are padding: -1, or all ones in .mem and .coe.`);
  await exportList(path, { kind, values: [...slots], meaning, isPlain }, ({ layoutCsv }) =>
    layoutCsv(layout, geometry),
  );
}

export async function exportCode(code: Code & Partial<LdpcCode & PolarCode>, path: string): Promise<void> {
  const { informationSet: values, correlatedSet } = code;
  if (values) {
    const meaning = ["These are the indices of u that are not frozen, ascending from 0, with no bit reversal."];
    return exportList(path, { kind: "information set", values, meaning }, ({ informationSetCsv }) =>
      informationSetCsv(values, correlatedSet),
    );
  }
  if (!code.matrix) throw new InputError("This code has neither a matrix nor an information set to export.");
  if (/\.csv$/i.test(path)) throw new InputError(`--export ${path}: a matrix is written as alist, not as CSV.`);
  if (!/\.alist$/i.test(path)) say(`${path} is written as alist, which is the one format for a matrix.`);
  if (code.n !== code.matrix.columns)
    say("An alist cannot record puncturing, shortening or repetition, so the exported code sends every column once.");
  writeOutput(path, (await import("@polarweave/ldpc")).formatAlist(code.matrix));
}
