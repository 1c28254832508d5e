import { InputError } from "@polarweave/core";
import type { Prediction } from "../generated/result-types.js";
import type { PlannedCurve } from "../plan/plan.js";
import { chainMethod, rawBerAt } from "./chain/chain-prediction.js";
import type { PredictionMethod } from "./method.js";
import { patternMethod } from "./patterns/pattern-prediction.js";
import { splittingMethod } from "./splitting/splitting-prediction.js";
import { isMixed, stretchMethod } from "./stretches/stretch-prediction.js";

export type MethodName = NonNullable<Prediction["method"]>;

/** Error patterns are those of single blocks, or of stretches of blocks that fail together. */
const patternsFor = (curve: PlannedCurve): PredictionMethod => (isMixed(curve) ? stretchMethod : patternMethod);

/** The methods of prediction. A link takes the first that fits it, unless the run asks for one. */
const METHODS: Record<MethodName, (curve: PlannedCurve) => PredictionMethod> = {
  exact: () => chainMethod,
  patterns: patternsFor,
  splitting: () => splittingMethod,
};

export const methodNameFor = (curve: PlannedCurve): MethodName | undefined =>
  (curve.method ? [curve.method] : (Object.keys(METHODS) as MethodName[])).find(
    (name) => !METHODS[name](curve).objectionTo(curve),
  );

export function methodFor(curve: PlannedCurve): PredictionMethod | undefined {
  const name = methodNameFor(curve);
  return name && METHODS[name](curve);
}

/** Why no method fits a link, in the words of the one that was asked for or else of the most general ones. */
export function objectionTo(curve: PlannedCurve): string | undefined {
  if (methodFor(curve)) return undefined;
  const names: MethodName[] = curve.method ? [curve.method] : ["splitting", "patterns"];
  return names.map((name) => METHODS[name](curve).objectionTo(curve)).join(", and ");
}

export const doubtAbout = (curve: PlannedCurve): string | undefined => methodFor(curve)?.doubtAbout?.(curve);

export function checkPredictable(curve: PlannedCurve): void {
  const objection = objectionTo(curve);
  const how = curve.method ? ` by the method ${curve.method}` : "";
  if (objection) throw new InputError(`"${curve.heading.label}" cannot be predicted${how}: ${objection}.`);
  // A faulty chain shows here, and not in a worker.
  rawBerAt(curve.channel, curve.example);
}
