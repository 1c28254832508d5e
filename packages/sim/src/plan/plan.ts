// From what the user asked for to points that are ready to simulate. Every mistake in the input shows here.

import { InputError, type Spec } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { type Axis, tidy } from "../estimate/place.js";
import type { LinkSpec, TargetOptions } from "../generated/option-types.js";
import type { Curve, Place } from "../generated/result-types.js";
import { STREAM_VERSION } from "../link/batching.js";
import type { Blueprint } from "../link/blueprint.js";
import { outerOf, stagesOf } from "../link/stages.js";
import { hasSweep, type Sweep } from "../link/sweep.js";
import { blame } from "../plugins/blame.js";
import { digest } from "../plugins/digest.js";
import { buildLink, withChannel } from "./build.js";
import type { BuiltLink } from "./built-link.js";
import { blueprintOf, describeLink } from "./describe.js";
import { identify } from "./identify.js";
import type { BuiltChannel, PartBuilder } from "./part-builder.js";
import { recordedPeriodsOf, refusalOfRecording } from "./recording.js";
import { chooseSweep, operatingPoint, payloadPerSymbol } from "./sweep.js";
import { namesOf } from "./varied.js";

const MAX_LINKS = 1000;

/** A link as workers get it, and the size of one of its batches. */
export interface Workload {
  link: BuiltLink;
  blueprint: Blueprint;
  batch: { periods: number; frames: number; bits: number; channelBits: number };
}

export interface PlannedPoint extends Workload {
  place: Place;
  /** Lower on a better channel. */
  noise: number;
}

export interface PlannedCurve {
  heading: Pick<Curve, "id" | "label" | "link" | "varied" | "rate" | "latency" | "latencyBits" | "buffer">;
  channel: BuiltChannel;
  /** The method of prediction that was asked for. */
  method?: TargetOptions["method"];
  /** The points that it was given. */
  points: PlannedPoint[];
  /** The first of those, or any point if there are none. */
  example: PlannedPoint;
  /** Plans another point, at an Es/N0 or a p. */
  pointAt(value: number): PlannedPoint;
}

/** What links have unless they say otherwise. */
export interface Defaults extends Sweep, Pick<TargetOptions, "method"> {
  channel?: Spec;
  /** A link needs no sweep. */
  maySearch?: boolean;
  /** A channel may be a recording. */
  mayReplay?: boolean;
  /** A link with no sweep gets a point at its channel's own value, if that has one. */
  usesOwnValue?: boolean;
}

/** Values that any channel should take. */
const ORDINARY = { esn0: 0, p: 1e-3 };

const decibels = (ratio: number): number => 10 * Math.log10(ratio);

/** Plans the points of one link on one channel. */
class PointPlanner {
  /** Whether the channel has memory, once a point is planned. */
  hasMemory = false;
  /** The one workload of all its points, unless a code tracks the channel. */
  #fixed?: Workload;
  /** The payload bits per symbol, by which Eb/N0 is turned into Es/N0. */
  #rate?: number;

  constructor(
    private readonly spec: LinkSpec,
    private readonly channel: BuiltChannel,
    private readonly builder: PartBuilder,
  ) {}

  plan(axis: Axis, given: number): PlannedPoint {
    const value = axis === "ebn0" ? tidy(given + decibels(this.#settleRate(given))) : given;
    const workload = this.#workloadAt(value);
    this.#tryChannelAt(value);
    if (axis === "p")
      return { ...workload, place: { p: value }, noise: operatingPoint(this.channel, value).bhattacharyya };
    if (axis === "ebn0" && this.#rateOf(workload) !== this.#rate) {
      throw new InputError(
        "This link redesigns its code at every point, which moves its rate, so an Eb/N0 sweep would be circular. " +
          "Sweep Es/N0 instead, or fix the design.",
      );
    }
    const ebn0 = axis === "ebn0" ? given : tidy(value - decibels(this.#rateOf(workload)));
    return { ...workload, place: { esn0: value, ebn0 }, noise: -value };
  }

  /** A first trial takes an Eb/N0 for an Es/N0. That is close enough to find the Es/N0 at which to settle the rate. */
  #settleRate(ebn0: number): number {
    this.#rate ??= this.#rateOf(this.#workloadAt(ebn0 + decibels(this.#rateOf(this.#workloadAt(ebn0)))));
    return this.#rate;
  }

  #rateOf({ link }: Workload): number {
    return payloadPerSymbol(link);
  }

  #workloadAt(value: number): Workload {
    if (this.#fixed) return this.#fixed;
    const { spec, builder, channel } = this;
    const link = withChannel(buildLink(spec, builder, operatingPoint(channel, value), channel), channel);
    const recordedPeriods = recordedPeriodsOf(link, channel);
    const blueprint = { ...blueprintOf(link, builder.plugins), ...(recordedPeriods && { recordedPeriods }) };
    const periods = blueprint.periodsPerBatch;
    const frames = periods * link.wordsPerPeriod;
    const batch = {
      periods,
      frames,
      bits: frames * outerOf(link).code.k,
      channelBits: periods * link.channelBitsPerPeriod,
    };
    const workload = { link, blueprint, batch };
    if (!stagesOf(link, "code").some(({ tracks }) => tracks)) this.#fixed = workload;
    return workload;
  }

  #tryChannelAt(value: number): void {
    const { plugin, at } = this.channel;
    const made = blame(plugin, "setup", () => at(value));
    if (typeof made?.transmit !== "function")
      throw new InputError(`The channel "${plugin.name}": create() must return { transmit }.`);
    if (this.channel.recordedBits !== undefined && !made.startPeriod)
      throw new InputError(
        `The channel "${plugin.name}" has recordedBits(), so create() must return { startPeriod } too.`,
      );
    this.builder.checkBatchVersion(plugin.name, made);
    this.hasMemory ||= made.startPeriod !== undefined;
  }
}

function pointsOf(spec: LinkSpec, defaults: Defaults, channel: BuiltChannel): { axis: Axis; values: number[] } {
  const own = { axis: channel.plugin.parameter, values: channel.ownValue === undefined ? [] : [channel.ownValue] };
  if (channel.recordedBits !== undefined) {
    if (!defaults.mayReplay)
      throw refusalOfRecording(channel, defaults.maySearch ? "cannot be searched" : "serves only to count errors");
    if (hasSweep(spec)) throw refusalOfRecording(channel, "takes no sweep");
    return own;
  }
  if (!defaults.maySearch || [spec, defaults].some(hasSweep)) return chooseSweep([spec, defaults], channel);
  return defaults.usesOwnValue ? own : { ...own, values: [] };
}

export function planCurve(spec: LinkSpec, defaults: Defaults, builder: PartBuilder): PlannedCurve {
  const channelSpec = spec.channel ?? defaults.channel;
  if (!channelSpec) throw new InputError("A link needs a channel.");
  const channel = builder.channel(channelSpec, spec.directory);
  const { parameter } = channel.plugin;
  const { axis, values } = pointsOf(spec, defaults, channel);
  const planner = new PointPlanner(spec, channel, builder);
  const points = values.map((value) => planner.plan(axis, value));
  const pointAt = (value: number): PlannedPoint => planner.plan(parameter, value);
  const example = points[0] ?? pointAt(channel.ownValue ?? ORDINARY[parameter]);
  const { link } = example;
  const described = { ...describeLink(link), ...(planner.hasMemory && { memory: true }) };
  const id = identify(link, builder.plugins);
  // Counts from different versions of the streams pool, which would use a recording twice.
  const heading = { id: channel.recordedBits ? digest(`${id} ${STREAM_VERSION}`) : id, label: "", link: described };
  const { rate, latency, latencyBits, buffer } = link;
  return {
    heading: { ...heading, rate, latency, latencyBits, buffer },
    channel,
    method: defaults.method,
    points,
    example,
    pointAt,
  };
}

export function planCurves(links: readonly LinkSpec[], defaults: Defaults, builder: PartBuilder): PlannedCurve[] {
  if (links.length === 0) throw new InputError("There are no links to simulate.");
  if (links.length > MAX_LINKS) throw new InputError(`${links.length} links is past the limit of ${MAX_LINKS}.`);
  const curves = links.map((spec, i) => {
    const plan = (): PlannedCurve => planCurve(spec, defaults, builder);
    return links.length > 1 ? within(`Link ${i + 1} of ${links.length}`, plan) : plan();
  });
  const names = namesOf(
    links,
    curves.map(({ heading }) => heading.link),
  );
  return curves.map((curve, i) => ({ ...curve, heading: { ...curve.heading, ...names[i] } }));
}
