// Which points a link is to have, and what its channel is like at each.
import { InputError, type OperatingPoint } from "@polarweave/core";
import { type Resolved, within } from "@polarweave/core/internal";
import type { BuiltLink } from "../link/build.js";
import type { Sweep } from "../link/sweep.js";
import { blame } from "../plugins/blame.js";
import type { Axis } from "../results/point.js";
import { parseRange } from "./range.js";

const AXES = ["esn0", "ebn0", "p"] as const;

export const hasSweep = (sweep: Sweep): boolean => AXES.some((axis) => sweep[axis] !== undefined);

/** The first of the sweeps that has points, checked against the channel. */
export function chooseSweep(sweeps: Sweep[], { plugin }: Resolved<"channel">): { axis: Axis; values: number[] } {
  const sweep = sweeps.find(hasSweep) ?? {};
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

export function bitsPerSymbolOf({ plugin, options }: Resolved<"channel">): number {
  return blame(plugin, "setup", () => {
    const bits =
      typeof plugin.bitsPerSymbol === "function" ? plugin.bitsPerSymbol(options) : (plugin.bitsPerSymbol ?? 1);
    if (Number.isFinite(bits) && bits > 0) return bits;
    throw new InputError(`bitsPerSymbol is ${bits}, but must be a positive number.`);
  });
}

/** Es/N0 over Eb/N0. The bits that fill the last symbol of a block cost energy too. */
export function payloadPerSymbol({ outer, concatenation, rate }: BuiltLink, channel: Resolved<"channel">): number {
  const { n } = (concatenation?.inner ?? outer).code;
  return rate * (n / Math.ceil(n / bitsPerSymbolOf(channel)));
}

export function operatingPoint(channel: Resolved<"channel">, value: number): OperatingPoint {
  const { plugin, options } = channel;
  const own = blame(plugin, "setup", () => plugin.bhattacharyya?.(value, options));
  if (plugin.parameter === "p") return { bhattacharyya: own ?? value };
  return { esn0: value, bhattacharyya: own ?? Math.exp(-(10 ** (value / 10)) / bitsPerSymbolOf(channel)) };
}
