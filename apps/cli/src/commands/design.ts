import { existsSync } from "node:fs";
import { InputError } from "@polarweave/core";
import { conclusionOfDesign, designPlot, designTable, withDefaults } from "@polarweave/report/lite";
import {
  createLinkBuilder,
  type Design,
  type DesignOptions,
  design,
  type LinkSpec,
  RunError,
  type RunSettings,
} from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";
import { launch, type RunFlags, sayInterrupted } from "../launch.js";
import { filesOf } from "../link-files.js";
import { exportCode, exportLayout } from "../output/export.js";
import { attemptAll, checkOutputs, writePlot } from "../output/files.js";
import { printJson, printTable, say } from "../output/terminal.js";
import { pluginModules } from "../plugin-modules.js";

interface DesignFlags
  extends LinkSpec,
    RunFlags,
    RunSettings,
    Pick<DesignOptions, "find" | "contentionFree" | "tries"> {
  export?: string;
  plot?: string;
  title?: string;
  json?: boolean;
}

/** A table is written even if no file was named, since the link cannot run without it. */
function freeName(): string {
  for (let number = 1; ; number++) {
    const name = `designed${number > 1 ? `-${number}` : ""}.csv`;
    if (!existsSync(name)) return name;
  }
}

async function exportDesign({ find, link, files }: Design, path: string, flags: DesignFlags): Promise<void> {
  const built = (await createLinkBuilder({ plugins: await pluginModules(flags.plugin), files })).link(link);
  if (find === "interleaver") return exportLayout(built, path);
  return exportCode(built.inner && "informationSet" in built.inner.code ? built.inner.code : built.outer.code, path);
}

export async function runDesign(flags: DesignFlags): Promise<void> {
  const named = [...LINK_FIELDS.map(({ name }) => name), "channel" as const].filter(
    (name) => flags[name] !== undefined,
  );
  if (named.length === 1)
    throw new InputError("design needs a link to start from: --code SPEC, or --outer, --interleaver and --inner.");
  const link = withDefaults(Object.fromEntries(named.map((name) => [name, flags[name]])));
  const [{ maxTime, plugin = [], plot, out }, file] = [flags, flags.export ?? freeName()];
  const mayWrite = flags.export !== undefined || flags.find === "interleaver";
  checkOutputs({ out, plot, export: mayWrite ? file : undefined }, [...plugin, ...filesOf(link)]);
  let latest: Design | undefined;
  const onDesign = (soFar: Design): void => {
    latest = soFar;
  };
  const { outcome, isInterrupted } = await launch(
    { links: [link], maxTime },
    flags,
    (options) => design({ ...flags, ...options, link, file, maxSeconds: maxTime, onDesign }),
    ({ activity = "" }) => activity,
  );
  await attemptAll(
    () => outcome instanceof RunError && Promise.reject(outcome),
    () => latest && show(latest, file, flags),
  );
  if (isInterrupted) sayInterrupted(flags);
}

/** Another design may have taken the name while this one ran. */
function renamed(found: Design, from: string, to: string): Design {
  if (!found.files || from === to) return found;
  return { ...found, link: { ...found.link, interleaver: `table:file=${to}` }, files: { [to]: found.files[from] } };
}

async function show(best: Design, name: string, flags: DesignFlags): Promise<void> {
  const [{ plot }, file] = [flags, flags.export ?? freeName()];
  const outcome = renamed(best, name, file);
  const { results, files, ...found } = outcome;
  const { seed, targetBer, targetFer, curves } = results;
  const target = found.by === "error-rates" && (targetFer === undefined ? { targetBer } : { targetFer });
  if (flags.json) printJson({ ...found, seed, ...target, conclusion: conclusionOfDesign(outcome) });
  else printTable(designTable(outcome));
  const isEmpty = found.by === "distance" ? !found.before?.distance : curves.every(({ points }) => points.length === 0);
  await attemptAll(
    () => (flags.export || files) && exportDesign(outcome, file, flags),
    () => plot && !isEmpty && writePlot(plot, designPlot(outcome, flags)),
  );
  if (plot && isEmpty) say(`${plot} was not written, since nothing has been measured.`);
}
