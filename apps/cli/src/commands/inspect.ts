import { type Code, InputError } from "@polarweave/core";
import { layoutMetrics } from "@polarweave/interleavers";
import { formatAlist, type LdpcCode } from "@polarweave/ldpc";
import type { PolarCode } from "@polarweave/polar";
import { factLines, layoutPlot, withDefaults } from "@polarweave/report/internal";
import { informationSetCsv, layoutCsv } from "@polarweave/report/internal/csv";
import type { LinkSpec } from "@polarweave/sim";
import { type BuiltConcatenation, type BuiltLink, buildLink } from "@polarweave/sim/internal";
import { filesOf } from "../link-files.js";
import { attemptAll, checkOutputs, writeOutput, writePlot } from "../output/files.js";
import { print, printJson, say } from "../output/terminal.js";
import { codeBuilder } from "../plugin-modules.js";

interface InspectFlags extends LinkSpec {
  plugin?: string[];
  plot?: string;
  export?: string;
  json?: boolean;
}

function exportCode(code: Code & Partial<LdpcCode & PolarCode>, path: string): string {
  if (code.informationSet) return informationSetCsv(code.informationSet, code.correlatedSet);
  if (!code.matrix) throw new InputError("This code has neither a matrix nor an information set to export.");
  if (/\.csv$/i.test(path)) throw new InputError(`--export ${path}: a matrix is written as alist, not as CSV.`);
  if (code.n !== code.matrix.columns)
    say("An alist cannot record puncturing, shortening or repetition, so the exported code sends every column once.");
  return formatAlist(code.matrix);
}

function inspectCode({ outer: { code, text }, rate }: BuiltLink, flags: InspectFlags): void {
  const exported = flags.export && exportCode(code, flags.export);
  const facts = { code: text, n: code.n, k: code.k, rate, ...code.describe?.() };
  if (flags.json) printJson(facts);
  else print(factLines(facts));
  if (flags.export && exported) writeOutput(flags.export, exported);
}

async function inspectLink(
  { outer, latency, latencyBits, buffer }: BuiltLink,
  joined: BuiltConcatenation,
  flags: InspectFlags,
): Promise<void> {
  const { inner, interleaver, layout } = joined;
  const geometry = { outer: outer.code, inner: inner.code };
  const readings = Object.entries({
    outerReading: outer.code.describe?.().reading,
    interleaverReading: interleaver.reading?.steps,
    innerReading: inner.code.describe?.().reading,
  }).filter(([, reading]) => reading);
  const names = { outer: outer.text, interleaver: interleaver.text, inner: inner.text };
  const facts = {
    ...names,
    ...layoutMetrics(layout, geometry),
    latency,
    buffer,
    latencyBits,
    ...(layout.cyclic && { cyclic: true }),
    ...Object.fromEntries(readings),
  };
  if (flags.json) printJson({ ...facts, slots: [...layout.slots] });
  else print(factLines(facts));
  await attemptAll(
    () => flags.export && writeOutput(flags.export, layoutCsv(layout, geometry)),
    () => flags.plot && writePlot(flags.plot, layoutPlot(interleaver.text, layout, geometry)),
  );
}

export async function runInspect(flags: InspectFlags): Promise<void> {
  if (!(flags.code || flags.outer || flags.inner || flags.interleaver)) {
    throw new InputError("There is nothing to inspect. Give --code SPEC or --interleaver SPEC.");
  }
  if (flags.code && flags.plot)
    throw new InputError("--plot draws the layout of a link, so it needs --interleaver in place of --code.");
  checkOutputs({ plot: flags.plot, export: flags.export }, [...(flags.plugin ?? []), ...filesOf(flags)]);
  const link = buildLink(withDefaults(flags), await codeBuilder(flags.plugin));
  if (link.concatenation) await inspectLink(link, link.concatenation, flags);
  else inspectCode(link, flags);
}
