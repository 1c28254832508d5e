import { InputError } from "@polarweave/core";
import { checkPrecision, conduct, type RunOptions } from "./conduct.js";
import { type Field, fieldOf } from "./frontier/field.js";
import { outcomeOf } from "./frontier/outcome.js";
import { Race } from "./frontier/race.js";
import type { Budget, Frontier } from "./frontier/types.js";
import type { LinkSpec } from "./generated/link-types.js";
import type { Host } from "./host.js";
import type { Sweep } from "./link/sweep.js";
import { targetOf } from "./results/target.js";
import type { Results } from "./results/types.js";
import type { Campaign } from "./run/campaign.js";
import { checkWhole } from "./run/limits.js";
import { checkPredictable } from "./run/recipe.js";
import { hasSweep } from "./run/sweep.js";

/** The codes to join, and what that may cost. */
export interface FrontierOptions extends Omit<RunOptions, "shard">, Budget {
  /**
   * Concatenations. One that names no interleaver stands for all that are loaded. `depth` or `branches` is searched
   * unless it is given, and so is an option with a range, as in `block:depth=2..64`. A label starts those of its
   * candidates, and a sweep is not used.
   */
  links: readonly LinkSpec[];
  /** Predicts even where simulation would reach the target. */
  predict?: boolean;
}

function checkBudget({ maxLatency, maxBuffer }: Budget): Budget {
  if (maxLatency === undefined && maxBuffer === undefined)
    throw new InputError("A frontier needs a budget. Give --max-latency BLOCKS or --max-buffer BITS.");
  checkWhole("The latency", maxLatency, 0, 1e18);
  checkWhole("The buffer", maxBuffer, 0, 1e18);
  return { maxLatency, maxBuffer };
}

/** `onStart` is given the function that tells, from the results so far, how the search stands. */
export async function frontierOn(
  host: Host,
  options: FrontierOptions,
  onStart?: (standing: (results: Results) => Frontier) => void,
): Promise<Frontier> {
  const { predict: predicts = false, onNotice: notify = () => {} } = options;
  const [budget, precision] = [checkBudget(options), checkPrecision(options.precision)];
  const links = options.links.map((link) => ({ ...link, channel: link.channel ?? options.channel }));
  if ([options as Sweep, ...links].some(hasSweep))
    notify("A frontier chooses its own points, so the sweep is not used.");
  let field!: Field;
  let race!: Race;
  const standing = (results: Results): Frontier => outcomeOf(race, field, budget, precision, results);
  const start = (campaign: Campaign): void => {
    const families = field.families.map((family) => campaign.curves.filter(({ plan }) => family.includes(plan)));
    race = new Race(campaign, families, { target: targetOf(campaign.targets), precision, budget, predicts });
    for (const message of race.notices) notify(message);
    campaign.follow(race.run(), true);
    onStart?.(standing);
  };
  const results = await conduct(host, { ...options, shard: undefined }, (codes) => {
    field = fieldOf(links, budget, codes, notify);
    const plans = field.families.flat();
    if (predicts) plans.forEach(checkPredictable);
    return { plans, start };
  });
  return standing(results);
}
