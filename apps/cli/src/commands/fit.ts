import { MAX_TRACE_BYTES, readErrorTrace } from "@polarweave/channels";
import { InputError } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import { formatModel, histogramFitPlot, histogramFitTable, traceFitPlot, traceFitTable } from "@polarweave/report/lite";
import {
  fitHistogram,
  fitTrace,
  type HistogramFit,
  type LinkSpec,
  parseHistogram,
  type TraceFit,
} from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";
import { filesOf } from "../link-files.js";
import { attemptAll, checkOutputs, holdsResults, writeOutput, writePlot } from "../output/files.js";
import { printJson, printTable, say } from "../output/terminal.js";
import { pluginModules } from "../plugin-modules.js";

interface FitFlags extends LinkSpec {
  states?: number;
  length?: number;
  histogram?: boolean;
  plugin?: string[];
  out?: string;
  plot?: string;
  title?: string;
  json?: boolean;
}

const warningOf = (file: string) => (message: string) => say(`${file}: ${message.replace(/\.?$/, ".")}`);

function ofTrace(file: string, { states, length, ...flags }: FitFlags): TraceFit {
  if (LINK_FIELDS.some(({ name }) => flags[name] !== undefined))
    throw new InputError("A link goes with --histogram. The model of a trace serves any link.");
  const content = readInput(file, MAX_TRACE_BYTES);
  return fitTrace(
    within(file, () => readErrorTrace(content, { length, warn: warningOf(file) })),
    { states },
  );
}

async function ofHistogram(file: string, flags: FitFlags): Promise<HistogramFit> {
  const stray = (["states", "length"] as const).find((name) => flags[name] !== undefined);
  if (stray) throw new InputError(`--${stray} goes with a trace, and not with --histogram.`);
  if (!flags.code && !flags.outer)
    throw new InputError("--histogram needs the code whose words were counted, such as --code rs:standard=kp4.");
  const content = readInput(file);
  const counts = within(file, () => parseHistogram(content, warningOf(file)));
  const link = { ...(!flags.code && { inner: "uncoded", interleaver: "none" }), ...flags };
  return fitHistogram({ ...counts, link, plugins: await pluginModules(flags.plugin), onNotice: say });
}

export async function runFit(file: string, flags: FitFlags): Promise<void> {
  const { out, plot, title } = flags;
  checkOutputs({ out, plot }, [file, ...(flags.plugin ?? []), ...filesOf(flags)]);
  if (out && holdsResults(out))
    throw new InputError(`--out ${out} would overwrite stored results. Choose another file.`);
  const fit = flags.histogram ? await ofHistogram(file, flags) : ofTrace(file, flags);
  if (flags.json) printJson(fit);
  else printTable("bins" in fit ? histogramFitTable(fit) : traceFitTable(fit));
  if (flags.json && !fit.isGood) say("Bad fit: do not predict from this model.");
  await attemptAll(
    () => out && writeOutput(out, formatModel(fit.model, /\.ya?ml$/i.test(out) ? "yaml" : "json")),
    () => plot && writePlot(plot, "bins" in fit ? histogramFitPlot(fit, { title }) : traceFitPlot(fit, { title })),
  );
}
