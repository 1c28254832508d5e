import { type Geometry, InputError, type Layout } from "@polarweave/core";
import { layoutMetrics, permutationMetrics } from "@polarweave/interleavers";
import { factsTable, layoutPlot, permutationPlot, withDefaults } from "@polarweave/report/lite";
import type { LinkSpec, PreparedLink } from "@polarweave/sim";
import { filesOf } from "../link-files.js";
import { exportCode, exportLayout, geometryOf } from "../output/export.js";
import { attemptAll, checkOutputs, writePlot } from "../output/files.js";
import { printJson, printTable } from "../output/terminal.js";
import { linkBuilder } from "../plugin-modules.js";

interface InspectFlags extends LinkSpec {
  plugin?: string[];
  plot?: string;
  export?: string;
  json?: boolean;
}

type Shown = NonNullable<PreparedLink["interleaver"]>;

async function inspectCode({ outer: { code, spec }, rate }: PreparedLink, flags: InspectFlags): Promise<void> {
  if (flags.export) await exportCode(code, flags.export);
  const facts = { code: spec, n: code.n, k: code.k, rate, ...code.describe?.() };
  if (flags.json) printJson(facts);
  else printTable(factsTable(facts));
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

/** The bits of a plain design, in which each interleaver fills one bank with its period while it reads the other. */
function twoBankRam(link: PreparedLink): number {
  const { join, outer, interleaver, channelInterleaver, messageBits, blockBits } = link;
  const serial = (interleaver?.layout.outerWords ?? 0) * outer.code.n;
  const first = join === "product" ? blockBits : join ? messageBits : serial;
  return 2 * (first + (channelInterleaver?.layout.outerWords ?? 0) * blockBits);
}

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

function writeLayout(link: PreparedLink, { spec, layout }: Shown, flags: InspectFlags): Promise<void> {
  const geometry = geometryOf(link);
  const plot = () =>
    isOneWord(layout, geometry) ? permutationPlot(spec, layout.slots) : layoutPlot(spec, layout, geometry);
  return attemptAll(
    () => flags.export && exportLayout(link, flags.export),
    () => flags.plot && writePlot(flags.plot, plot()),
  );
}

/** The figures are those of the whole link. The layout is the interleaver's, or for a single code the channel interleaver's. */
async function inspectLink(link: PreparedLink, shown: Shown, flags: InspectFlags): Promise<void> {
  const { outer, interleaver, inner, channelInterleaver, rate, latency, latencyBits, buffer } = link;
  const { n } = (inner ?? outer).code;
  const [{ layout }, geometry] = [shown, geometryOf(link)];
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
    twoBankRam: twoBankRam(link),
    latencyBits,
    ...(layout.cyclic && { cyclic: true }),
    ...(isOneWord(layout, geometry) && permutationMetrics(layout.slots)),
    ...readingsOf(link),
  };
  printFacts(facts, link, layout, flags);
  await writeLayout(link, shown, flags);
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
    twoBankRam: twoBankRam(link),
    ...(interleaver && permutationMetrics(interleaver.layout.slots)),
    ...readingsOf(link),
  };
  printFacts(facts, link, interleaver?.layout, flags);
  if (interleaver) await writeLayout(link, interleaver, flags);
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
