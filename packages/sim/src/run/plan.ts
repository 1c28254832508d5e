// From what the user asked for to points that are ready to simulate. Every mistake in the input shows here.
import { InputError, type OperatingPoint, type Spec } from "@polarweave/core";
import { type Resolved, within } from "@polarweave/core/internal";
import { type PackedBlueprint, pack } from "../link/blueprint.js";
import { type BuiltLink, buildLink } from "../link/build.js";
import type { CodeBuilder } from "../link/codes.js";
import { blueprintOf, describeLink, identify, labelsOf } from "../link/describe.js";
import type { LinkSpec, Sweep } from "../link/spec.js";
import { blame } from "../plugins/blame.js";
import { tidy } from "../results/point.js";
import type { Curve, Place } from "../results/types.js";
import { parseRange } from "./range.js";

const MAX_LINKS = 1000;
const AXES = ["esn0", "ebn0", "p"] as const;

/** A link as workers get it, and the size of one of its batches. */
export interface Workload {
  link: BuiltLink;
  blueprint: PackedBlueprint;
  batch: { periods: number; frames: number; bits: number; channelBits: number };
}

export interface PlannedPoint extends Workload {
  place: Place;
  /** Lower on a better channel. */
  noise: number;
}

export interface PlannedCurve {
  heading: Pick<Curve, "id" | "label" | "link" | "rate" | "latency" | "buffer">;
  channel: Resolved<"channel">;
  points: PlannedPoint[];
}

const decibels = (ratio: number): number => 10 * Math.log10(ratio);

function chooseSweep(sweeps: Sweep[], { plugin }: Resolved<"channel">): { axis: keyof Sweep; values: number[] } {
  const sweep = sweeps.find((candidate) => AXES.some((axis) => candidate[axis] !== undefined)) ?? {};
  const [axis, rival] = AXES.filter((name) => sweep[name] !== undefined);
  const wanted = plugin.parameter === "p" ? "p, as in --p 0.1:0.1:0.5" : "esn0 or ebn0, as in --ebn0 0:0.5:4";
  if (!axis) throw new InputError(`There are no points to simulate. Give ${wanted}.`);
  if (rival) throw new InputError(`Give ${axis} or ${rival}, not both.`);
  if ((axis === "p") !== (plugin.parameter === "p")) {
    throw new InputError(`The channel "${plugin.name}" has no ${axis}. Sweep it by ${wanted}.`);
  }
  const values = within(axis, () => parseRange(sweep[axis] ?? []));
  const stray = values.find((value) => axis === "p" && (value < 0 || value > 1));
  if (stray !== undefined) throw new InputError(`p is a probability, from 0 to 1, but the sweep has ${stray}.`);
  return { axis, values };
}

function operatingPoint({ plugin, options }: Resolved<"channel">, value: number): OperatingPoint {
  const own = blame(plugin, "setup", () => plugin.bhattacharyya?.(value, options));
  if (plugin.parameter === "p") return { bhattacharyya: own ?? value };
  return { esn0: value, bhattacharyya: own ?? Math.exp(-(10 ** (value / 10))) };
}

function planCurve(spec: LinkSpec, defaults: Sweep & { channel?: Spec }, codes: CodeBuilder): PlannedCurve {
  const channelSpec = spec.channel ?? defaults.channel;
  if (!channelSpec) throw new InputError("A link needs a channel.");
  const channel = codes.plugins.resolve("channel", channelSpec);
  const { axis, values } = chooseSweep([spec, defaults], channel);

  const load = (value: number): Workload => {
    const link = buildLink(spec, codes, operatingPoint(channel, value));
    const blueprint = blueprintOf(link, channel, codes.plugins);
    const periods = blueprint.periodsPerBatch;
    const frames = periods * link.wordsPerPeriod;
    const batch = {
      periods,
      frames,
      bits: frames * link.outer.code.k,
      channelBits: periods * link.channelBitsPerPeriod,
    };
    return { link, blueprint: pack(blueprint), batch };
  };
  const trial = load(values[0]);
  const tracks = trial.link.outer.tracks || trial.link.concatenation?.inner.tracks;
  // The trial took an Eb/N0 for an Es/N0. That is close enough to find the Es/N0 at which to settle the rate.
  const { rate } = (tracks && axis === "ebn0" ? load(values[0] + decibels(trial.link.rate)) : trial).link;

  const points = values.map((given): PlannedPoint => {
    const value = axis === "ebn0" ? tidy(given + decibels(rate)) : given;
    const made = blame(channel.plugin, "setup", () => channel.plugin.create(value, channel.options));
    if (typeof made?.transmit !== "function")
      throw new InputError(`The channel "${channel.plugin.name}": create() must return { transmit }.`);
    codes.checkBatchVersion(channel.plugin.name, made);
    const workload = tracks ? load(value) : trial;
    if (axis === "ebn0" && workload.link.rate !== rate) {
      throw new InputError(
        "This link redesigns its code at every point, which moves its rate, so an Eb/N0 sweep would be circular. " +
          "Sweep Es/N0 instead, or fix the design.",
      );
    }
    if (axis === "p") return { ...workload, place: { p: value }, noise: operatingPoint(channel, value).bhattacharyya };
    const ebn0 = axis === "ebn0" ? given : tidy(value - decibels(workload.link.rate));
    return { ...workload, place: { esn0: value, ebn0 }, noise: -value };
  });
  const [{ link }] = points;
  const heading = { id: identify(link, channel, codes.plugins), label: "", link: describeLink(link, channel) };
  return { heading: { ...heading, rate: link.rate, latency: link.latency, buffer: link.buffer }, channel, points };
}

export function planCurves(
  links: readonly LinkSpec[],
  defaults: Sweep & { channel?: Spec },
  codes: CodeBuilder,
): PlannedCurve[] {
  if (links.length === 0) throw new InputError("There are no links to simulate.");
  if (links.length > MAX_LINKS) throw new InputError(`${links.length} links is past the limit of ${MAX_LINKS}.`);
  const curves = links.map((spec, i) => {
    const plan = (): PlannedCurve => planCurve(spec, defaults, codes);
    return links.length > 1 ? within(`Link ${i + 1} of ${links.length}`, plan) : plan();
  });
  const labels = labelsOf(curves.map(({ heading }) => heading.link));
  return curves.map((curve, i) => ({ ...curve, heading: { ...curve.heading, label: links[i].label ?? labels[i] } }));
}
