import { InputError } from "@polarweave/core";
import { targetOf } from "../estimate/target.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Results } from "../generated/result-types.js";
import type { Sweep } from "../link/sweep.js";
import { DEFAULT_PRECISION } from "../options/limits.js";
import type { PartBuilder } from "../plan/part-builder.js";
import { type PlannedCurve, planCurves } from "../plan/plan.js";
import { checkPredictable } from "../predict/table.js";
import { together } from "../schedule/procedure.js";
import { procedureOf } from "../search/curve-procedure.js";
import type { Host } from "./host.js";
import { type RunOptions, runCurves } from "./run-curves.js";

/** What to compare. A link with no sweep is searched for the target, and with `precision` so is any other. */
export interface CompareOptions extends Sweep, RunOptions {
  links: readonly LinkSpec[];
}

function checkPlans(plans: readonly PlannedCurve[], { shard, predict }: CompareOptions): void {
  const blind = "A shard cannot see the counts of the others, so";
  if (shard && plans.some(({ points }) => points.length === 0))
    throw new InputError(`${blind} it cannot search. Give a sweep, as in --ebn0 0:0.5:4.`);
  if (shard && predict) throw new InputError(`${blind} it cannot predict. Leave out one of --shard and --predict.`);
  if (predict) plans.forEach(checkPredictable);
}

export async function compareOn(host: Host, options: CompareOptions): Promise<Results> {
  const { predict = false, precision = DEFAULT_PRECISION, shard } = options;
  const isSearched = ({ points }: PlannedCurve): boolean =>
    !shard && (points.length === 0 || options.precision !== undefined);
  const plan = (builder: PartBuilder): PlannedCurve[] => {
    const plans = planCurves(options.links, { ...options, maySearch: true }, builder);
    checkPlans(plans, options);
    return plans;
  };
  return runCurves(host, options, plan, (run) => {
    const goal = { target: targetOf(run.targets), precision };
    run.isOpenEnded = predict || run.curves.some((curve) => isSearched(curve.plan));
    return together(run.curves.map((curve) => procedureOf(curve, predict, isSearched(curve.plan) ? goal : undefined)));
  });
}
