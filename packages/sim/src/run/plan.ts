// From what the user asked for to points that are ready to simulate. Every mistake in the input shows here.
import { InputError, type Spec } from "@polarweave/core";
import { type Resolved, within } from "@polarweave/core/internal";
import type { LinkSpec } from "../generated/link-types.js";
import type { Blueprint } from "../link/blueprint.js";
import { type BuiltLink, buildLink } from "../link/build.js";
import type { CodeBuilder } from "../link/codes.js";
import { blueprintOf, describeLink, labelsOf } from "../link/describe.js";
import { identify } from "../link/identify.js";
import type { Sweep } from "../link/sweep.js";
import { blame } from "../plugins/blame.js";
import { type Axis, tidy } from "../results/point.js";
import type { Curve, Place } from "../results/types.js";
import { chooseSweep, hasSweep, operatingPoint, payloadPerSymbol } from "./sweep.js";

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
  heading: Pick<Curve, "id" | "label" | "link" | "rate" | "latency" | "latencyBits" | "buffer">;
  channel: Resolved<"channel">;
  /** The points that it was given. */
  points: PlannedPoint[];
  /** The first of those, or any point if there are none. */
  example: PlannedPoint;
  /** Plans another point, at an Es/N0 or a p. */
  pointAt(value: number): PlannedPoint;
}

/** What links have unless they say otherwise. With `maySearch`, a link needs no sweep. */
export type Defaults = Sweep & { channel?: Spec; maySearch?: boolean };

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
    private readonly channel: Resolved<"channel">,
    private readonly codes: CodeBuilder,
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
    return payloadPerSymbol(link, this.channel);
  }

  #workloadAt(value: number): Workload {
    if (this.#fixed) return this.#fixed;
    const link = buildLink(this.spec, this.codes, operatingPoint(this.channel, value));
    const blueprint = blueprintOf(link, this.channel, this.codes.plugins);
    const periods = blueprint.periodsPerBatch;
    const frames = periods * link.wordsPerPeriod;
    const batch = {
      periods,
      frames,
      bits: frames * link.outer.code.k,
      channelBits: periods * link.channelBitsPerPeriod,
    };
    const workload = { link, blueprint, batch };
    if (!link.outer.tracks && !link.concatenation?.inner.tracks) this.#fixed = workload;
    return workload;
  }

  #tryChannelAt(value: number): void {
    const { plugin, options } = this.channel;
    const made = blame(plugin, "setup", () => plugin.create(value, options));
    if (typeof made?.transmit !== "function")
      throw new InputError(`The channel "${plugin.name}": create() must return { transmit }.`);
    this.codes.checkBatchVersion(plugin.name, made);
    this.hasMemory ||= made.startPeriod !== undefined;
  }
}

export function planCurve(spec: LinkSpec, defaults: Defaults, codes: CodeBuilder): PlannedCurve {
  const channelSpec = spec.channel ?? defaults.channel;
  if (!channelSpec) throw new InputError("A link needs a channel.");
  const channel = codes.plugins.resolve("channel", channelSpec);
  const { parameter } = channel.plugin;
  const isSwept = !defaults.maySearch || [spec, defaults].some(hasSweep);
  const { axis, values } = isSwept ? chooseSweep([spec, defaults], channel) : { axis: parameter, values: [] };
  const planner = new PointPlanner(spec, channel, codes);
  const points = values.map((value) => planner.plan(axis, value));
  const pointAt = (value: number): PlannedPoint => planner.plan(parameter, value);
  const example = points[0] ?? pointAt(ORDINARY[parameter]);
  const { link } = example;
  const described = { ...describeLink(link, channel), ...(planner.hasMemory && { memory: true }) };
  const heading = { id: identify(link, channel, codes.plugins), label: "", link: described };
  const { rate, latency, latencyBits, buffer } = link;
  return { heading: { ...heading, rate, latency, latencyBits, buffer }, channel, points, example, pointAt };
}

export function planCurves(links: readonly LinkSpec[], defaults: Defaults, codes: CodeBuilder): PlannedCurve[] {
  if (links.length === 0) throw new InputError("There are no links to simulate.");
  if (links.length > MAX_LINKS) throw new InputError(`${links.length} links is past the limit of ${MAX_LINKS}.`);
  const curves = links.map((spec, i) => {
    const plan = (): PlannedCurve => planCurve(spec, defaults, codes);
    return links.length > 1 ? within(`Link ${i + 1} of ${links.length}`, plan) : plan();
  });
  const labels = labelsOf(curves.map(({ heading }) => heading.link));
  return curves.map((curve, i) => ({ ...curve, heading: { ...curve.heading, label: links[i].label ?? labels[i] } }));
}
