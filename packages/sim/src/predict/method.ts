import type { Prediction } from "../generated/result-types.js";
import type { Limits } from "../options/limits.js";
import type { PlannedCurve, PlannedPoint } from "../plan/plan.js";
import type { Procedure, TaskSource } from "../schedule/procedure.js";

/** Samples take their batches from here on, so that they are independent of any counts. */
export const FIRST_BATCH = 2 ** 48;

/** How sharp a prediction is to be. */
export interface Demand {
  measures: readonly ("fer" | "ber")[];
  /** The ends of the interval that matter, and the logarithm of the ratio that each may have to the estimate. */
  ends: readonly (0 | 1)[];
  width: number;
  /** The share of the cap on work that it may use. */
  share?: number;
}

/** The prediction at one place, which can be made again with more effort. */
export interface PredictionRun {
  readonly plan: PlannedPoint;
  summary?: Prediction;
  /** What it is waiting for, or last waited for. */
  readonly source?: TaskSource;
  /** Takes one step toward a demand. Returns false if it is met, or if no more work is allowed. */
  improve(demand: Demand): Procedure<boolean>;
}

export interface PredictionContext {
  limits: Limits;
  /** Work that the links of a run can share, under keys of each method's own. */
  shared: Map<string, unknown>;
  /** What an earlier run with the same seed and method left at this place. */
  stored?: Prediction;
  /** No place beyond this one is likely to be wanted. */
  isLast?: boolean;
}

/** A way of computing error rates. table.ts lists them. */
export interface PredictionMethod {
  /** Why a link is outside the method, if it is. */
  objectionTo(curve: PlannedCurve): string | undefined;
  /** What it assumes of a link without being sure. */
  doubtAbout?(curve: PlannedCurve): string | undefined;
  start(point: PlannedPoint, curve: PlannedCurve, context: PredictionContext): PredictionRun;
}

export function* meet(run: PredictionRun, demand: Demand): Procedure {
  while (yield* run.improve(demand));
}
