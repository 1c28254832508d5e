// What `--export` writes.
import { type Code, type Geometry, InputError } from "@polarweave/core";
import type { LdpcCode } from "@polarweave/ldpc";
import type { PolarCode } from "@polarweave/polar";
import type { PreparedLink } from "@polarweave/sim";
import { writeOutput } from "./files.js";
import { say } from "./terminal.js";

/** As the interleaver sees it, or for a single code the channel interleaver. */
export function geometryOf({ outer, inner, join }: PreparedLink): Geometry {
  const { n, k } = outer.code;
  if (join) return { outer: { n: k, k }, inner: { n: k, k } };
  return { outer: outer.code, inner: inner?.code ?? { n, k: n } };
}

export async function exportLayout(link: PreparedLink, path: string): Promise<void> {
  const { layout } = (link.interleaver ?? link.channelInterleaver) as NonNullable<PreparedLink["interleaver"]>;
  writeOutput(path, (await import("@polarweave/report")).layoutCsv(layout, geometryOf(link)));
}

export async function exportCode(code: Code & Partial<LdpcCode & PolarCode>, path: string): Promise<void> {
  if (code.informationSet)
    return writeOutput(
      path,
      (await import("@polarweave/report")).informationSetCsv(code.informationSet, code.correlatedSet),
    );
  if (!code.matrix) throw new InputError("This code has neither a matrix nor an information set to export.");
  if (/\.csv$/i.test(path)) throw new InputError(`--export ${path}: a matrix is written as alist, not as CSV.`);
  if (code.n !== code.matrix.columns)
    say("An alist cannot record puncturing, shortening or repetition, so the exported code sends every column once.");
  writeOutput(path, (await import("@polarweave/ldpc")).formatAlist(code.matrix));
}
