// What a link may cost, with a latency in blocks or in seconds.

import { InputError } from "@polarweave/core";
import type { Budget } from "../generated/option-types.js";
import type { Curve } from "../generated/result-types.js";
import { nameOfTime, readTime } from "../options/units.js";
import type { Frontier } from "./types.js";

export type CostLimits = Pick<Frontier, "maxLatency" | "maxLatencySeconds" | "maxBuffer" | "bitRate">;
type Costs = Pick<Curve, "label" | "latency" | "latencyBits" | "buffer">;

/** A link that takes just the time allowed must not be lost to rounding. */
const ROUNDING = 1 + 1e-12;

export function costLimitsOf({ maxLatency, maxBuffer, bitRate }: Budget & { bitRate?: number }): CostLimits {
  if (maxLatency === undefined && maxBuffer === undefined)
    throw new InputError("A frontier needs a budget. Give --max-latency BLOCKS or --max-buffer BITS.");
  if (typeof maxLatency !== "string") return { maxLatency, maxBuffer, ...(bitRate !== undefined && { bitRate }) };
  const maxLatencySeconds = readTime(maxLatency);
  if (maxLatencySeconds > 0 && bitRate === undefined)
    throw new InputError(
      `The latency ${maxLatency} is a time, so it needs the channel's bit rate, as in --bit-rate 106.25G. A plain number is in blocks.`,
    );
  return { maxLatencySeconds, maxBuffer, bitRate };
}

export const limitsLatency = ({ maxLatency, maxLatencySeconds }: CostLimits): boolean =>
  (maxLatency ?? maxLatencySeconds) !== undefined;

export function isWithin({ latency, latencyBits = 0, buffer }: Costs, limits: CostLimits): boolean {
  const { maxLatency = Infinity, maxLatencySeconds = Infinity, maxBuffer = Infinity, bitRate = 1 } = limits;
  return latency <= maxLatency && latencyBits / bitRate <= maxLatencySeconds * ROUNDING && buffer <= maxBuffer;
}

/** For links of which none is within the limits. */
export function refuseBudget(all: readonly Costs[], limits: CostLimits): never {
  const { maxLatency, maxLatencySeconds, maxBuffer, bitRate = 1 } = limits;
  const cost = maxLatency !== undefined ? "latency" : maxLatencySeconds !== undefined ? "latencyBits" : "buffer";
  const [least] = all.toSorted((a, b) => (a[cost] ?? 0) - (b[cost] ?? 0) || a.buffer - b.buffer);
  const inWords = (latency?: number, seconds = 0, buffer?: number, round = Math.floor): string =>
    [
      maxLatency !== undefined && `a latency of ${latency} block${latency === 1 ? "" : "s"}`,
      maxLatencySeconds !== undefined && `a latency of ${nameOfTime(seconds, round)}`,
      maxBuffer !== undefined && `a buffer of ${buffer} bits`,
    ]
      .filter(Boolean)
      .join(" and ");
  const needed = inWords(least.latency, (least.latencyBits ?? 0) / bitRate, least.buffer, Math.ceil);
  throw new InputError(
    `No interleaver fits ${inWords(maxLatency, maxLatencySeconds, maxBuffer)}. The least that would do is ${needed}, with ${least.label}.`,
  );
}
