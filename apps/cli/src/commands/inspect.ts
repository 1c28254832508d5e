import { type Code, InputError } from "@polarweave/core";
import { layoutMetrics } from "@polarweave/interleavers";
import { formatAlist, type LdpcCode } from "@polarweave/ldpc";
import type { PolarCode } from "@polarweave/polar";
import { factsTable, layoutPlot, withDefaults } from "@polarweave/report/lite";
import type { LinkSpec, PreparedLink } from "@polarweave/sim";
import { filesOf } from "../link-files.js";
import { attemptAll, checkOutputs, writeOutput, writePlot } from "../output/files.js";
import { printJson, printTable, say } from "../output/terminal.js";
import { linkBuilder } from "../plugin-modules.js";

interface InspectFlags extends LinkSpec {
  plugin?: string[];
  plot?: string;
  export?: string;
  json?: boolean;
}

async function exportCode(code: Code & Partial<LdpcCode & PolarCode>, path: string): Promise<string> {
  if (code.informationSet)
    return (await import("@polarweave/report")).informationSetCsv(code.informationSet, code.correlatedSet);
  if (!code.matrix) throw new InputError("This code has neither a matrix nor an information set to export.");
  if (/\.csv$/i.test(path)) throw new InputError(`--export ${path}: a matrix is written as alist, not as CSV.`);
  if (code.n !== code.matrix.columns)
    say("An alist cannot record puncturing, shortening or repetition, so the exported code sends every column once.");
  return formatAlist(code.matrix);
}

async function inspectCode({ outer: { code, spec }, rate }: PreparedLink, flags: InspectFlags): Promise<void> {
  const exported = flags.export && (await exportCode(code, flags.export));
  const facts = { code: spec, n: code.n, k: code.k, rate, ...code.describe?.() };
  if (flags.json) printJson(facts);
  else printTable(factsTable(facts));
  if (flags.export && exported) writeOutput(flags.export, exported);
}

async function inspectLink(link: Required<PreparedLink>, flags: InspectFlags): Promise<void> {
  const { outer, interleaver, inner, latency, latencyBits, buffer } = link;
  const { layout } = interleaver;
  const geometry = { outer: outer.code, inner: inner.code };
  const readings = Object.entries({
    outerReading: outer.code.describe?.().reading,
    interleaverReading: interleaver.reading,
    innerReading: inner.code.describe?.().reading,
  }).filter(([, reading]) => reading);
  const names = { outer: outer.spec, interleaver: interleaver.spec, inner: inner.spec };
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
  else printTable(factsTable(facts));
  await attemptAll(
    async () =>
      flags.export && writeOutput(flags.export, (await import("@polarweave/report")).layoutCsv(layout, geometry)),
    () => flags.plot && writePlot(flags.plot, layoutPlot(interleaver.spec, layout, geometry)),
  );
}

export async function runInspect(flags: InspectFlags): Promise<void> {
  if (!(flags.code || flags.outer || flags.inner || flags.interleaver)) {
    throw new InputError("There is nothing to inspect. Give --code SPEC or --interleaver SPEC.");
  }
  if (flags.code && flags.plot)
    throw new InputError("--plot draws the layout of a link, so it needs --interleaver in place of --code.");
  checkOutputs({ plot: flags.plot, export: flags.export }, [...(flags.plugin ?? []), ...filesOf(flags)]);
  const link = (await linkBuilder(flags.plugin)).link(withDefaults(flags));
  const { interleaver, inner } = link;
  await (interleaver && inner ? inspectLink({ ...link, interleaver, inner }, flags) : inspectCode(link, flags));
}
