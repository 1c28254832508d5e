import { InputError } from "@polarweave/core";
import type { PlannedCurve } from "../plan/plan.js";
import type { PredictionMethod } from "./method.js";
import { patternMethod } from "./patterns/pattern-prediction.js";

/** The methods of prediction. A link takes the first that fits it. */
const METHODS: Record<string, PredictionMethod> = {
  patterns: patternMethod,
};

export const methodFor = (curve: PlannedCurve): PredictionMethod | undefined =>
  Object.values(METHODS).find((method) => !method.objectionTo(curve));

/** Why no method fits a link, in the words of the last and most general. */
export const objectionTo = (curve: PlannedCurve): string | undefined =>
  methodFor(curve) ? undefined : Object.values(METHODS).at(-1)?.objectionTo(curve);

export const doubtAbout = (curve: PlannedCurve): string | undefined => methodFor(curve)?.doubtAbout?.(curve);

export function checkPredictable(curve: PlannedCurve): void {
  const objection = objectionTo(curve);
  if (objection) throw new InputError(`"${curve.heading.label}" cannot be predicted: ${objection}.`);
}
