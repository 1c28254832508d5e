// Which points a link is to have, and what its channel is like at each.

import { InputError, type OperatingPoint } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import type { Axis } from "../estimate/place.js";
import { channelOf, lastCodeOf } from "../link/stages.js";
import { hasSweep, SWEEP_AXES, type Sweep } from "../link/sweep.js";
import { blame } from "../plugins/blame.js";
import type { BuiltLink } from "./built-link.js";
import type { BuiltChannel } from "./part-builder.js";
import { parseRange } from "./range.js";

/** The first of the sweeps that has points, checked against the channel. */
export function chooseSweep(sweeps: Sweep[], { plugin }: BuiltChannel): { axis: Axis; values: number[] } {
  const sweep = sweeps.find(hasSweep) ?? {};
  const [axis, rival] = SWEEP_AXES.filter((name) => sweep[name] !== undefined);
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

export function bitsPerSymbolOf({ plugin, options }: BuiltChannel): number {
  return blame(plugin, "setup", () => {
    const bits =
      typeof plugin.bitsPerSymbol === "function" ? plugin.bitsPerSymbol(options) : (plugin.bitsPerSymbol ?? 1);
    if (Number.isFinite(bits) && bits > 0) return bits;
    throw new InputError(`bitsPerSymbol is ${bits}, but must be a positive number.`);
  });
}

/** Es/N0 over Eb/N0. The bits that fill the last symbol of a block cost energy too. */
export function payloadPerSymbol(link: BuiltLink): number {
  const { n } = lastCodeOf(link).code;
  return link.rate * (n / Math.ceil(n / bitsPerSymbolOf(channelOf(link))));
}

export function operatingPoint(channel: BuiltChannel, value: number): OperatingPoint {
  const { plugin, options, part } = channel;
  const own = blame(plugin, "setup", () => plugin.bhattacharyya?.(value, options, part.prepared));
  if (plugin.parameter === "p") return { bhattacharyya: own ?? value };
  return { esn0: value, bhattacharyya: own ?? Math.exp(-(10 ** (value / 10)) / bitsPerSymbolOf(channel)) };
}
