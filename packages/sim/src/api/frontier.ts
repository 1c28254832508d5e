import { targetOf } from "../estimate/target.js";
import { costLimitsOf } from "../frontier/budget.js";
import { type CandidateSet, candidatesOf } from "../frontier/candidates.js";
import { FrontierSearch } from "../frontier/frontier-search.js";
import { outcomeOf } from "../frontier/outcome.js";
import type { Frontier } from "../frontier/types.js";
import type { Budget, LinkSpec } from "../generated/option-types.js";
import type { Results } from "../generated/result-types.js";
import { hasSweep, type Sweep } from "../link/sweep.js";
import { DEFAULT_PRECISION } from "../options/limits.js";
import type { PartBuilder } from "../plan/part-builder.js";
import type { PlannedCurve } from "../plan/plan.js";
import { checkPredictable } from "../predict/table.js";
import type { Run } from "../run/run.js";
import type { Procedure } from "../schedule/procedure.js";
import type { Host } from "./host.js";
import { type RunOptions, runCurves } from "./run-curves.js";

/** The codes to join, and what that may cost. */
export interface FrontierOptions extends Omit<RunOptions, "shard">, Budget {
  /**
   * Concatenations. One that names no interleaver stands for all that are loaded. `depth` or `branches` is searched
   * unless it is given, and so is an option with a range, as in `block:depth=2..64`. A label starts those of its
   * candidates, and a sweep is not used.
   */
  links: readonly LinkSpec[];
  /** Called with what has been found so far, about once a second and at the end. */
  onFrontier?(frontier: Frontier): void;
}

export async function frontierOn(host: Host, options: FrontierOptions): Promise<Frontier> {
  const {
    precision = DEFAULT_PRECISION,
    method,
    predict: predicts = method !== undefined,
    onFrontier,
    onNotice: notify = () => {},
  } = options;
  const budget = costLimitsOf(options);
  const links = options.links.map((link) => ({ ...link, channel: link.channel ?? options.channel }));
  if ([options as Sweep, ...links].some(hasSweep))
    notify("A frontier chooses its own points, so the sweep is not used.");
  let candidates!: CandidateSet;
  let search!: FrontierSearch;

  const plan = (builder: PartBuilder): PlannedCurve[] => {
    candidates = candidatesOf(links, budget, builder, notify);
    for (const entry of candidates.families.flat()) entry.method = method;
    if (predicts) candidates.families.flat().forEach(checkPredictable);
    return candidates.families.flat();
  };
  const start = (run: Run): Procedure => {
    const families = candidates.families.map((family) => run.curves.filter((curve) => family.includes(curve.plan)));
    search = new FrontierSearch(run, families, { target: targetOf(run.targets), precision, budget, predicts });
    for (const message of search.notices) notify(message);
    run.isOpenEnded = true;
    return search.procedure();
  };
  const found = (results: Results): Frontier => outcomeOf(search, candidates, budget, precision, results);
  const tell = (results: Results): void => {
    options.onResults?.(results);
    onFrontier?.(found(results));
  };
  return found(
    await runCurves(
      host,
      { ...options, command: "frontier", shard: undefined, onResults: onFrontier ? tell : options.onResults },
      plan,
      start,
    ),
  );
}
