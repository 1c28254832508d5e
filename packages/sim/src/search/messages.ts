// What a search says of itself.

import { nameOfTarget } from "../estimate/target.js";
import type { Goal, Outcome } from "./bracket.js";

export const narrowing = (reach: number, precision: number): string =>
  reach < Infinity
    ? `narrowing ±${Number(reach.toPrecision(2))} dB to ±${Number(precision.toPrecision(2))}`
    : "closing in on the target";

/** Why a search fell short, and what would help. */
export function shortfallMessage(outcome: Outcome, { target, precision }: Goal, advice: string): string | undefined {
  const name = nameOfTarget(target);
  if (outcome === "floor") return `an error floor keeps ${name} out of reach, however good the channel.`;
  if (outcome === "always") return `${name} is met however bad the channel.`;
  const failed = `${name} could not be placed to ±${precision} dB`;
  if (outcome === "range") return `${failed}, since it lies too near the end of the channel's range.`;
  if (outcome === "points") return `${failed} with the most points that a search adds. Give a sweep around it.`;
  return outcome === "limit" ? `placing ${name} to ±${precision} dB is past the limit on work. ${advice}` : undefined;
}
