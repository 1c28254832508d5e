import { type Code, type Geometry, InputError, type Layout } from "@polarweave/core";
import { layoutMetrics, permutationMetrics } from "@polarweave/interleavers";
import { formatAlist, type LdpcCode } from "@polarweave/ldpc";
import type { PolarCode } from "@polarweave/polar";
import { factsTable, layoutPlot, permutationPlot, withDefaults } from "@polarweave/report/lite";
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

const given = (entries: object): object => Object.fromEntries(Object.entries(entries).filter(([, value]) => value));

const readingsOf = ({ outer, interleaver, inner, channelInterleaver }: PreparedLink): object =>
  given({
    outerReading: outer.code.describe?.().reading,
    interleaverReading: interleaver?.reading,
    innerReading: inner?.code.describe?.().reading,
    channelInterleaverReading: channelInterleaver?.reading,
  });

/** Whether the layout is a permutation of one word, which fills one block. */
const isOneWord = ({ slots }: Layout, { outer, inner }: Geometry): boolean =>
  slots.length === outer.n && slots.length === inner.k;

function printFacts(
  facts: Record<string, unknown>,
  { channelInterleaver }: PreparedLink,
  layout: Layout | undefined,
  flags: InspectFlags,
): void {
  const channelSlots = channelInterleaver && [...channelInterleaver.layout.slots];
  if (flags.json) printJson({ ...facts, slots: layout && [...layout.slots], channelSlots });
  else printTable(factsTable(facts));
}

function writeLayout(spec: string, layout: Layout, geometry: Geometry, flags: InspectFlags): Promise<void> {
  const plot = () =>
    isOneWord(layout, geometry) ? permutationPlot(spec, layout.slots) : layoutPlot(spec, layout, geometry);
  return attemptAll(
    async () =>
      flags.export && writeOutput(flags.export, (await import("@polarweave/report")).layoutCsv(layout, geometry)),
    () => flags.plot && writePlot(flags.plot, plot()),
  );
}

/** The figures are those of the whole link. The layout is the interleaver's, or for a single code the channel interleaver's. */
async function inspectLink(
  link: PreparedLink,
  { spec, layout }: NonNullable<PreparedLink["interleaver"]>,
  flags: InspectFlags,
): Promise<void> {
  const { outer, interleaver, inner, channelInterleaver, rate, latency, latencyBits, buffer } = link;
  const { n } = (inner ?? outer).code;
  const geometry: Geometry = { outer: outer.code, inner: inner?.code ?? { n, k: n } };
  const metrics = layoutMetrics(layout, geometry);
  const copies = link.wordsPerPeriod / metrics.outerWords;
  const blocks = inner ? copies * metrics.innerBlocks : link.wordsPerPeriod;
  const facts = {
    ...given({
      [inner ? "outer" : "code"]: outer.spec,
      interleaver: interleaver?.spec,
      inner: inner?.spec,
      channelInterleaver: channelInterleaver?.spec,
    }),
    ...metrics,
    ...(channelInterleaver && {
      outerWords: link.wordsPerPeriod,
      innerBlocks: blocks,
      padding: inner ? copies * metrics.padding : 0,
      averageDelay: link.blocksPerPeriod / link.wordsPerPeriod,
      correlatedPairs: metrics.correlatedPairs && copies * metrics.correlatedPairs,
      ...(metrics.splitSymbols && { splitSymbols: copies * metrics.splitSymbols }),
      channelFrames: link.blocksPerPeriod,
      channelPadding: (link.blocksPerPeriod - blocks) * n,
    }),
    rate,
    latency,
    buffer,
    latencyBits,
    ...(layout.cyclic && { cyclic: true }),
    ...(isOneWord(layout, geometry) && permutationMetrics(layout.slots)),
    ...readingsOf(link),
  };
  printFacts(facts, link, layout, flags);
  await writeLayout(spec, layout, geometry, flags);
}

/** A parallel or a product join, whose frame is the whole message. */
async function inspectJoin(link: PreparedLink, join: string, flags: InspectFlags): Promise<void> {
  const { outer, inner, channelInterleaver, rate, latency, buffer } = link;
  const interleaver = join === "parallel" ? link.interleaver : undefined;
  if (!interleaver && (flags.plot || flags.export)) {
    throw new InputError(
      `${flags.plot ? "--plot draws" : "--export writes"} the permutation of an interleaver, and a product join has none: ` +
        "--outer encodes the rows and --inner the columns. Give --code SPEC to inspect either code.",
    );
  }
  const k = outer.code.k * (join === "product" && inner ? inner.code.k : 1);
  const facts = {
    ...given({
      join,
      outer: outer.spec,
      interleaver: interleaver?.spec,
      inner: inner?.spec,
      channelInterleaver: channelInterleaver?.spec,
    }),
    n: Math.round(k / rate),
    k,
    rate,
    latency,
    buffer,
    ...(interleaver && permutationMetrics(interleaver.layout.slots)),
    ...readingsOf(link),
  };
  printFacts(facts, link, interleaver?.layout, flags);
  const message = { n: k, k };
  if (interleaver) await writeLayout(interleaver.spec, interleaver.layout, { outer: message, inner: message }, flags);
}

export async function runInspect(flags: InspectFlags): Promise<void> {
  if (!(flags.code || flags.outer || flags.inner || flags.interleaver || flags.channelInterleaver)) {
    throw new InputError("There is nothing to inspect. Give --code SPEC or --interleaver SPEC.");
  }
  checkOutputs({ plot: flags.plot, export: flags.export }, [...(flags.plugin ?? []), ...filesOf(flags)]);
  const link = (await linkBuilder(flags.plugin)).link(withDefaults(flags));
  const { join } = link;
  if (join) return inspectJoin(link, join, flags);
  const shown = link.interleaver ?? link.channelInterleaver;
  if (!shown && flags.plot)
    throw new InputError("--plot draws the layout of a link, so it needs --interleaver in place of --code.");
  await (shown ? inspectLink(link, shown, flags) : inspectCode(link, flags));
}
