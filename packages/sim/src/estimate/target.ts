import { InputError } from "@polarweave/core";
import type { Results } from "../generated/result-types.js";
import type { Rates } from "./rates.js";

/** The error rate at which links are compared. */
export interface Target {
  measure: "ber" | "fer";
  rate: number;
}

export type Targets = Pick<Results, "targetBer" | "targetFer">;

const DEFAULT_BER = 1e-5;
const LOWEST_TARGET = 1e-280;

export function checkTargets({ targetBer, targetFer }: Partial<Targets>): Targets {
  if (targetBer !== undefined && targetFer !== undefined)
    throw new InputError("Give a target BER or a target FER, not both.");
  const targets = { targetBer: targetBer ?? DEFAULT_BER, ...(targetFer !== undefined && { targetFer }) };
  const { measure, rate } = targetOf(targets);
  if (rate >= LOWEST_TARGET && rate < 1) return targets;
  if (rate > 0 && rate < 1)
    throw new InputError(
      `The target ${measure.toUpperCase()} ${rate} is past the limit of ${LOWEST_TARGET}, near which floating point ends.`,
    );
  throw new InputError(`The target ${measure.toUpperCase()} must lie between 0 and 1, but is ${rate}.`);
}

/** The error rate at which the verdicts of some results are given. */
export const targetOf = ({ targetBer, targetFer }: Pick<Results, "targetBer" | "targetFer">): Target =>
  targetFer === undefined ? { measure: "ber", rate: targetBer } : { measure: "fer", rate: targetFer };

/** Such as "BER 1e-5". */
export const nameOfTarget = ({ measure, rate }: Target): string => `${measure.toUpperCase()} ${rate.toExponential()}`;

export const intervalOf = (rates: Rates, { measure }: Target): [number, number] => rates[`${measure}Interval`];

/** The rate on a useless channel. */
export const uselessRate = ({ measure }: Target): number => (measure === "ber" ? 0.5 : 1);

/** A rate that is all but useless is taken for this share of that, since its odds cannot be measured. */
const SATURATED = 0.999;

/**
 * How far a rate is above the target, as the natural logarithm of their odds. For small rates that is their ratio, and
 * it keeps a curve straight as it nears the useless rate.
 */
export function heightOf(rate: number, target: Target): number {
  const odds = (value: number, most: number): number => 1 / (1 / Math.min(most, value / uselessRate(target)) - 1);
  const most = Math.max(SATURATED, (1 + Math.min(1 - 1e-9, target.rate / uselessRate(target))) / 2);
  return Math.log(odds(rate, most) / odds(target.rate, most));
}

/** The inverse of `heightOf`. */
export function rateAt(height: number, target: Target): number {
  const useless = uselessRate(target);
  return useless / (1 + Math.max(1e-9, useless / target.rate - 1) * Math.exp(-height));
}
