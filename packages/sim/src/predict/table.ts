import { InputError } from "@polarweave/core";
import type { PlannedCurve } from "../plan/plan.js";
import { chainMethod, rawBerAt } from "./chain/chain-prediction.js";
import type { PredictionMethod } from "./method.js";
import { patternMethod } from "./patterns/pattern-prediction.js";
import { isMixed, stretchMethod } from "./stretches/stretch-prediction.js";

/** The methods of prediction. A link takes the first that fits it. */
const METHODS: Record<string, PredictionMethod> = {
  chain: chainMethod,
  stretches: stretchMethod,
  patterns: patternMethod,
};

export const methodFor = (curve: PlannedCurve): PredictionMethod | undefined =>
  Object.values(METHODS).find((method) => !method.objectionTo(curve));

/** Why no method fits a link, in the words of the most general one for its channel. */
export function objectionTo(curve: PlannedCurve): string | undefined {
  if (methodFor(curve)) return undefined;
  return (isMixed(curve) ? stretchMethod : patternMethod).objectionTo(curve);
}

export const doubtAbout = (curve: PlannedCurve): string | undefined => methodFor(curve)?.doubtAbout?.(curve);

export function checkPredictable(curve: PlannedCurve): void {
  const objection = objectionTo(curve);
  if (objection) throw new InputError(`"${curve.heading.label}" cannot be predicted: ${objection}.`);
  // A faulty chain shows here, and not in a worker.
  rawBerAt(curve.channel, curve.example);
}
