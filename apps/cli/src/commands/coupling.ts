import { setImmediate } from "node:timers/promises";
import { InputError } from "@polarweave/core";
import { withArena } from "@polarweave/core/internal";
import type { PolarCode } from "@polarweave/polar";
import { correlationsPlot, count, couplingLines } from "@polarweave/report/internal";
import type { Sweep } from "@polarweave/sim";
import { Coupling, checkLimits, Engine, nameOfPlace, planCurves, valueAt } from "@polarweave/sim/internal";
import { interruption } from "../interrupt.js";
import { checkOutputs, writePlot } from "../output/files.js";
import { progressDisplay } from "../output/progress.js";
import { print, printJson } from "../output/terminal.js";
import { codeBuilder } from "../plugin-modules.js";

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

export async function runCoupling(flags: CouplingFlags): Promise<void> {
  const { seed, maxFrames } = checkLimits(flags);
  checkOutputs({ plot: flags.plot });
  const codes = await codeBuilder(flags.plugin);
  const [{ points }] = planCurves([{ code: flags.code }], flags, codes);
  if (points.length > 1) throw new InputError("coupling measures at one point, so give one number and not a range.");
  const [{ link, blueprint, place, batch }] = points;
  const { n, k, informationSet } = link.outer.code as PolarCode;
  if (!informationSet) throw new InputError(`coupling needs a polar code, and ${flags.code} has no information set.`);

  const shown = flags.plot ? Math.min(k, PLOTTED_BITS) : 0;
  const watched = Array.from({ length: shown }, (_, i) => Math.floor((i * k) / shown));
  const counter = new Coupling(
    2 ** Math.ceil(Math.log2(1 + informationSet[informationSet.length - 1])),
    informationSet.slice(0, k),
    watched,
  );
  const engine = withArena((arena) => new Engine(arena, blueprint, codes.plugins));
  const batches = Math.ceil((maxFrames ?? Math.min(DEFAULT_FRAMES, DEFAULT_CHANNEL_BITS / n)) / batch.frames);
  const [{ signal, arm }, display, start] = [interruption(), await progressDisplay(), performance.now()];
  arm();
  for (let done = 0; done < batches && !signal.aborted; await setImmediate()) {
    counter.observe(engine.runBatch(valueAt(place), seed, done++));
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
      ...couplingLines(counter.columns()),
    ]);
  if (!flags.plot) return;
  const notes = [flags.code, setting, ...(shown < k ? [`${shown} of ${k} bits, evenly spaced`] : [])];
  const indices = watched.map((position) => informationSet[position]);
  await writePlot(flags.plot, correlationsPlot(notes, indices, counter.correlations()));
}
