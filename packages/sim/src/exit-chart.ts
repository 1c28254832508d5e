import { InputError } from "@polarweave/core";
import { withArena } from "@polarweave/core/internal";
import { type RunOptions, readerOf } from "./conduct.js";
import { ExitBench, type ExitPoint } from "./engine/exit-bench.js";
import type { LinkDescription, LinkSpec } from "./generated/link-types.js";
import type { Host } from "./host.js";
import { CodeBuilder } from "./link/codes.js";
import type { Sweep } from "./link/sweep.js";
import { PluginSet } from "./plugins/plugin-set.js";
import { valueAt } from "./results/point.js";
import type { Place } from "./results/types.js";
import { checkLimits } from "./run/limits.js";
import { planCurves } from "./run/plan.js";
import { hasSweep } from "./run/sweep.js";

/** A concatenation, and one value of its channel. */
export interface ExitChartOptions
  extends Sweep,
    Pick<RunOptions, "plugins" | "channel" | "seed" | "files" | "onNotice"> {
  /** Its receiver is the turbo one. */
  link: LinkSpec;
}

/** How information passes between the two decoders of a turbo receiver. */
export interface ExitChart extends Place {
  link: LinkDescription;
  seed: number;
  /** What each decoder makes of Gaussian LLRs. */
  inner: ExitPoint[];
  outer: ExitPoint[];
  /** What goes into and comes out of the inner decoder in each round of the real receiver. */
  trajectory: ExitPoint[];
  /** Whether the curves leave a tunnel all the way. */
  isOpen: boolean;
}

const BITS_PER_FIGURE = 2e5;
/** A tunnel that leads this far has led to the right words, apart from a floor. */
const DECODED = 0.98;

function along(curve: readonly ExitPoint[], prior: number): number {
  const at = Math.max(
    1,
    curve.findIndex((point) => point.prior >= prior),
  );
  const [from, to] = [curve[at - 1], curve[at]];
  return from.extrinsic + ((to.extrinsic - from.extrinsic) * (prior - from.prior)) / (to.prior - from.prior);
}

function hasTunnel(inner: readonly ExitPoint[], outer: readonly ExitPoint[]): boolean {
  let information = 0;
  for (let round = 0; round < 1000 && information < DECODED; round++)
    information = along(outer, along(inner, information));
  return information >= DECODED;
}

export async function exitChartOn(host: Host, options: ExitChartOptions): Promise<ExitChart> {
  const { onNotice: notify = () => {}, link } = options;
  const { seed } = checkLimits({ seed: options.seed });
  if (link.code || link.receiver === "feedback")
    throw new InputError("An EXIT chart is of two codes and the turbo receiver between them.");
  if (![link, options].some(hasSweep))
    throw new InputError("An EXIT chart needs a point. Give esn0, ebn0 or p, as in --ebn0 2.5.");
  const plugins = await PluginSet.load(options.plugins, host.modules, notify);
  const codes = new CodeBuilder(plugins, readerOf(host, options.files), notify);
  const [{ heading, points }] = planCurves([{ ...link, receiver: "turbo" }], options, codes);
  if (points.length > 1) throw new InputError("An EXIT chart is at one point, so give one number and not a range.");
  const [{ blueprint, place }] = points;

  // A channel takes its memory at its first batch, so that is part of the building.
  const bench = withArena((arena) => {
    const made = new ExitBench(arena, blueprint, plugins, valueAt(place));
    made.sample(seed, 0);
    return made;
  });
  for (let batch = 1; batch * bench.bitsPerSample < BITS_PER_FIGURE; batch++) {
    bench.sample(seed, batch);
    if (batch % 16 === 0) await host.pause();
  }
  const { chart } = bench;
  return { link: heading.link, ...place, seed, ...chart, isOpen: hasTunnel(chart.inner, chart.outer) };
}
