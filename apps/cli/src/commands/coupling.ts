import { setImmediate } from "node:timers/promises";
import { InputError } from "@polarweave/core";
import { bitsAt, LANES, withArena } from "@polarweave/core/internal";
import type { PolarCode } from "@polarweave/polar";
import type { Sweep } from "@polarweave/sim";
import {
  CodeBuilder,
  checkLimits,
  Engine,
  nameOfPlace,
  PluginSet,
  planCurves,
  unpack,
  valueAt,
} from "@polarweave/sim/internal";
import { type CouplingColumn, CouplingCounter } from "../coupling.js";
import { interruption } from "../interrupt.js";
import { checkOutputs } from "../output/files.js";
import { count } from "../output/numbers.js";
import { progressDisplay } from "../output/progress.js";
import { columns, print, printJson, say } from "../output/terminal.js";
import { pluginModules } from "../plugin-modules.js";

interface CouplingFlags extends Sweep {
  code: string;
  channel: string;
  maxFrames?: number;
  seed?: number;
  plugin?: string[];
  plot?: string;
  json?: boolean;
}

const DEFAULT_FRAMES = 1e6;
const DEFAULT_CHANNEL_BITS = 256e6;
/** A longer message is sampled evenly for the plot, whose cells would be too small to see. */
const PLOTTED_BITS = 128;
const LISTED_ROWS = 10;

function countBatch({ arena, messages, chain }: Engine, k: number, counter: CouplingCounter): void {
  for (let first = 0; first < chain.words; first += LANES) {
    const frames = Math.min(LANES, chain.words - first);
    const [sent, decoded] = [messages, chain.decoded].map((bits) => arena.wordsAt(bitsAt(bits, k, first), k));
    counter.add(
      sent.map((word, i) => (word ^ decoded[i]) & (2 ** frames - 1)),
      frames,
    );
  }
}

function tableLines(measured: CouplingColumn[]): string[] {
  const cells = measured.map(({ column, rows, errors, coefficient, interval }) => [
    String(column),
    `${rows.slice(0, LISTED_ROWS).join(" ")}${rows.length > LISTED_ROWS ? ` and ${rows.length - LISTED_ROWS} more` : ""}`,
    count(errors),
    coefficient?.toFixed(3) ?? "undefined",
    interval ? `[${interval.map((end) => end.toFixed(3)).join(", ")}]` : "",
  ]);
  return columns([["column", "rows with a 1 in it", "errors", "coupling", "95% interval"], ...cells], 2);
}

export async function runCoupling(flags: CouplingFlags): Promise<void> {
  const { seed, maxFrames } = checkLimits(flags);
  checkOutputs({ plot: flags.plot });
  const plugins = await PluginSet.load(await pluginModules(flags.plugin));
  const [{ points }] = planCurves([{ code: flags.code }], flags, new CodeBuilder(plugins, say));
  if (points.length > 1) throw new InputError("coupling measures at one point, so give one number and not a range.");
  const [{ link, blueprint, place, batch }] = points;
  const { n, k, informationSet } = link.outer.code as PolarCode;
  if (!informationSet) throw new InputError(`coupling needs a polar code, and ${flags.code} has no information set.`);

  const shown = flags.plot ? Math.min(k, PLOTTED_BITS) : 0;
  const watched = Array.from({ length: shown }, (_, i) => Math.floor((i * k) / shown));
  const counter = new CouplingCounter(n, informationSet.slice(0, k), watched);
  const engine = withArena((arena) => new Engine(arena, unpack(blueprint), plugins));
  const batches = Math.ceil((maxFrames ?? Math.min(DEFAULT_FRAMES, DEFAULT_CHANNEL_BITS / n)) / batch.frames);
  const [{ signal, arm }, display, start] = [interruption(), await progressDisplay(), performance.now()];
  arm();
  for (let done = 0; done < batches && !signal.aborted; await setImmediate()) {
    engine.runBatch(valueAt(place), seed, done++);
    countBatch(engine, k, counter);
    if (done % 32 === 0)
      display.update({
        pointsDone: 0,
        pointsTotal: 1,
        secondsLeft: ((performance.now() - start) / 1000) * (batches / done - 1),
      });
  }
  display.clear();

  const setting = `on ${flags.channel} at ${nameOfPlace(place)}, ${count(counter.frames)} frames`;
  if (flags.json)
    printJson({
      code: flags.code,
      channel: flags.channel,
      ...place,
      seed,
      frames: counter.frames,
      columns: counter.columns(),
    });
  else
    print([
      `${flags.code} ${setting}`,
      "Coupling: given that a column's own bit is wrong, how often another of its rows is wrong too.",
      ...tableLines(counter.columns()),
    ]);
  if (!flags.plot) return;
  const { plotCorrelations } = await import("../plots/correlations.js");
  const notes = [flags.code, setting, ...(shown < k ? [`${shown} of ${k} bits, evenly spaced`] : [])];
  await plotCorrelations(
    notes,
    watched.map((position) => informationSet[position]),
    counter.correlations(),
    flags.plot,
  );
}
