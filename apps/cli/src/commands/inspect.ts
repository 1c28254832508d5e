import { type Code, type Geometry, InputError, type Layout } from "@polarweave/core";
import { layoutMetrics } from "@polarweave/interleavers";
import { formatAlist, type LdpcCode } from "@polarweave/ldpc";
import type { PolarCode } from "@polarweave/polar";
import { buildLink, CodeBuilder, PluginSet } from "@polarweave/sim/internal";
import { filesOf, withDefaults } from "../experiment/links.js";
import { toCsv } from "../output/csv.js";
import { factLines } from "../output/facts.js";
import { attemptAll, checkOutputs, writeOutput } from "../output/files.js";
import { print, printJson, say } from "../output/terminal.js";
import { pluginModules } from "../plugin-modules.js";

interface InspectFlags {
  code?: string;
  outer?: string;
  inner?: string;
  interleaver?: string;
  plugin?: string[];
  plot?: string;
  export?: string;
  json?: boolean;
}

function exportCode(code: Code & Partial<LdpcCode & PolarCode>, path: string): string {
  if (code.matrix) {
    if (/\.csv$/i.test(path)) throw new InputError(`--export ${path}: a matrix is written as alist, not as CSV.`);
    if (code.matrix.punctured?.length)
      say("An alist cannot record puncturing, so the exported code sends every column.");
    return formatAlist(code.matrix);
  }
  if (!code.informationSet) throw new InputError("This code has neither a matrix nor an information set to export.");
  const correlated = new Set(code.correlatedSet);
  const rows = code.informationSet.map((index, position) => ({
    position,
    index,
    correlated: Number(correlated.has(index)),
  }));
  return toCsv(rows, ["position", "index", "correlated"]);
}

function exportLayout({ slots }: Layout, { outer, inner }: Geometry): string {
  const rows = Array.from(slots, (bit, slot) => ({
    block: Math.floor(slot / inner.k),
    position: slot % inner.k,
    word: Math.floor(bit / outer.n),
    bit: bit % outer.n,
  }));
  return toCsv(rows, ["block", "position", "word", "bit"]);
}

export async function runInspect(flags: InspectFlags): Promise<void> {
  const { code, outer, inner, interleaver } = flags;
  if (!(code || outer || inner || interleaver))
    throw new InputError("There is nothing to inspect. Give --code SPEC or --interleaver SPEC.");
  if (code && flags.plot)
    throw new InputError("--plot draws the layout of a link, so it needs --interleaver in place of --code.");
  checkOutputs({ plot: flags.plot, export: flags.export }, [
    ...(flags.plugin ?? []),
    ...filesOf({ code, outer, inner }),
  ]);
  const plugins = await PluginSet.load(await pluginModules(flags.plugin));
  const link = buildLink(withDefaults({ code, outer, inner, interleaver }), new CodeBuilder(plugins, say));

  if (!link.concatenation) {
    const { code: built, text } = link.outer;
    const exported = flags.export && exportCode(built, flags.export);
    const facts = { code: text, n: built.n, k: built.k, rate: link.rate, ...built.describe?.() };
    if (flags.json) printJson(facts);
    else print(factLines(facts));
    if (flags.export && exported) writeOutput(flags.export, exported);
    return;
  }

  const joined = link.concatenation;
  const geometry = { outer: link.outer.code, inner: joined.inner.code };
  const names = { outer: link.outer.text, interleaver: joined.interleaver.text, inner: joined.inner.text };
  const readings = Object.entries(geometry).flatMap(([place, part]) => {
    const reading = part.describe?.().reading;
    return reading ? [[`${place}Reading`, reading]] : [];
  });
  const facts = { ...names, ...layoutMetrics(joined.layout, geometry), ...Object.fromEntries(readings) };
  if (flags.json) printJson({ ...facts, slots: [...joined.layout.slots] });
  else print(factLines(facts));
  const { plot } = flags;
  await attemptAll(
    () => flags.export && writeOutput(flags.export, exportLayout(joined.layout, geometry)),
    async () =>
      plot && (await import("../plots/layout.js")).plotLayout(names.interleaver, joined.layout, geometry, plot),
  );
}
