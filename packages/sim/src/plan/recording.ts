// A recording is a channel that replays a measurement of limited length, so each of its periods can be used only once.

import { InputError } from "@polarweave/core";
import type { Point } from "../generated/result-types.js";
import type { BuiltLink } from "./built-link.js";
import type { BuiltChannel } from "./part-builder.js";

/** The whole periods of a link that its channel holds, if that is a recording. */
export function recordedPeriodsOf(
  { channelBitsPerPeriod }: BuiltLink,
  { plugin, recordedBits }: BuiltChannel,
): number | undefined {
  if (recordedBits === undefined) return undefined;
  if (recordedBits >= channelBitsPerPeriod) return Math.floor(recordedBits / channelBitsPerPeriod);
  throw new InputError(
    `The channel "${plugin.name}" holds ${recordedBits} bits, and one period of this link needs ${channelBitsPerPeriod}.`,
  );
}

/** `cannot` is what was asked of it, such as "takes no sweep". */
export function refusalOfRecording({ plugin }: BuiltChannel, cannot: string): InputError {
  return new InputError(
    `The channel "${plugin.name}" replays a recording at its own error rate, so it ${cannot}. ` +
      'For that, turn it into a "markov" model with polarweave fit.',
  );
}

/** Says how much of a recording a point has counted. */
export function describeUse(recordedBits: number, bitsPerPeriod: number, point: Point | undefined): string {
  const [periods, all] = [point?.periods ?? 0, Math.floor(recordedBits / bitsPerPeriod)];
  if (periods < all) {
    return (
      `only ${periods} of the recording's ${all} periods are counted, which is ${periods * bitsPerPeriod} of its ` +
      `${recordedBits} bits. A run with no limit on errors, frames or time, and no shard, counts them all.`
    );
  }
  const left = recordedBits - all * bitsPerPeriod;
  const rest = left > 0 ? ` Its last ${left} bit${left > 1 ? "s do" : " does"} not fill a period.` : "";
  return `the whole recording is counted, as ${all} period${all > 1 ? "s" : ""} of ${bitsPerPeriod} bits.${rest}`;
}
