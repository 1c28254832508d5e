import { InputError } from "@polarweave/core";
import { checkPrecision, conduct, type RunOptions } from "./conduct.js";
import type { LinkSpec } from "./generated/link-types.js";
import type { Host } from "./host.js";
import type { Sweep } from "./link/sweep.js";
import { targetOf } from "./results/target.js";
import type { Results } from "./results/types.js";
import type { Campaign } from "./run/campaign.js";
import { together } from "./run/job.js";
import { type PlannedCurve, planCurves } from "./run/plan.js";
import { checkPredictable } from "./run/recipe.js";
import { courseOf } from "./search/courses.js";

/** What to compare. A link with no sweep is searched for the target, and with `precision` so is any other. */
export interface CompareOptions extends Sweep, RunOptions {
  links: readonly LinkSpec[];
  /** Also computes the error rates from a sample of blocks, which reaches rates that cannot be counted. */
  predict?: boolean;
}

function checkPlans(plans: readonly PlannedCurve[], { shard, predict }: CompareOptions): void {
  const blind = "A shard cannot see the counts of the others, so";
  if (shard && plans.some(({ points }) => points.length === 0))
    throw new InputError(`${blind} it cannot search. Give a sweep, as in --ebn0 0:0.5:4.`);
  if (shard && predict) throw new InputError(`${blind} it cannot predict. Leave out one of --shard and --predict.`);
  if (predict) plans.forEach(checkPredictable);
}

export async function compareOn(host: Host, options: CompareOptions): Promise<Results> {
  const { predict = false, shard } = options;
  const precision = checkPrecision(options.precision);
  const isSearched = ({ points }: PlannedCurve): boolean =>
    !shard && (points.length === 0 || options.precision !== undefined);
  const start = (campaign: Campaign): void => {
    const goal = { target: targetOf(campaign.targets), precision };
    const courses = campaign.curves.map((curve) => courseOf(curve, predict, isSearched(curve.plan) ? goal : undefined));
    campaign.follow(together(courses), predict || campaign.curves.some(({ plan }) => isSearched(plan)));
  };
  return conduct(host, options, (codes) => {
    const plans = planCurves(options.links, { ...options, maySearch: true }, codes);
    checkPlans(plans, options);
    return { plans, start };
  });
}
