import { InputError } from "@polarweave/core";
import { addFloor } from "../distance/floor.js";
import { targetOf } from "../estimate/target.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Results } from "../generated/result-types.js";
import { hasSweep, type Sweep } from "../link/sweep.js";
import { DEFAULT_PRECISION } from "../options/limits.js";
import type { PartBuilder } from "../plan/part-builder.js";
import { type PlannedCurve, planCurves } from "../plan/plan.js";
import { describeUse, refusalOfRecording } from "../plan/recording.js";
import { checkPredictable } from "../predict/table.js";
import { together } from "../schedule/procedure.js";
import { procedureOf } from "../search/curve-procedure.js";
import type { Host } from "./host.js";
import { type RunOptions, runCurves } from "./run-curves.js";

/**
 * What to compare. A link with no sweep is searched for the target, and with `precision` so is any other. With neither a
 * sweep nor a target, a channel that has an error rate of its own runs at that. A recording always does.
 */
export interface CompareOptions extends Sweep, RunOptions {
  links: readonly LinkSpec[];
  /** Also finds the light codewords of each link, and gives its curve a `floor`. */
  floors?: boolean;
}

const isRecording = ({ channel }: PlannedCurve): boolean => channel.recordedBits !== undefined;

/** A sweep or a precision is left to the other links, if there are any. */
function checkRecordings(plans: readonly PlannedCurve[], options: CompareOptions): void {
  const channel = plans.find(isRecording)?.channel;
  if (!channel) return;
  if (options.predict) throw refusalOfRecording(channel, "cannot be predicted");
  if (!plans.every(isRecording)) return;
  if (hasSweep(options)) throw refusalOfRecording(channel, "takes no sweep");
  if (options.precision !== undefined) throw refusalOfRecording(channel, "cannot be searched to a precision");
}

function reportRecordings(plans: readonly PlannedCurve[], { curves }: Results, { onNotice }: CompareOptions): void {
  for (const [i, { heading, channel, example }] of plans.entries()) {
    if (channel.recordedBits === undefined) continue;
    const use = describeUse(channel.recordedBits, example.link.channelBitsPerPeriod, curves[i].points[0]);
    onNotice?.(`${heading.label}: ${use}`);
  }
}

function checkPlans(plans: readonly PlannedCurve[], { shard, predict }: CompareOptions): void {
  const blind = "A shard cannot see the counts of the others, so";
  if (shard && plans.some(({ points }) => points.length === 0))
    throw new InputError(`${blind} it cannot search. Give a sweep, as in --ebn0 0:0.5:4.`);
  if (shard && predict) throw new InputError(`${blind} it cannot predict. Leave out one of --shard and --predict.`);
  if (predict) plans.forEach(checkPredictable);
}

export async function compareOn(host: Host, options: CompareOptions): Promise<Results> {
  const { predict = options.method !== undefined, precision = DEFAULT_PRECISION, shard } = options;
  const isSearched = (curve: PlannedCurve): boolean =>
    !shard && !isRecording(curve) && (curve.points.length === 0 || options.precision !== undefined);
  const usesOwnValue = (options.targetBer ?? options.targetFer) === undefined;
  let plans: PlannedCurve[] = [];
  const plan = (builder: PartBuilder): PlannedCurve[] => {
    plans = planCurves(options.links, { ...options, maySearch: true, mayReplay: true, usesOwnValue }, builder);
    checkRecordings(plans, { ...options, predict });
    checkPlans(plans, { ...options, predict });
    return plans;
  };
  const results = await runCurves(host, { ...options, command: "compare" }, plan, (run) => {
    const goal = { target: targetOf(run.targets), precision };
    run.isOpenEnded = predict || run.curves.some((curve) => isSearched(curve.plan));
    const { floors, seed = 1, onNotice = () => {} } = options;
    return together([
      ...(floors ? plans.map((curve) => addFloor(curve, seed, onNotice)) : []),
      ...run.curves.map((curve) => procedureOf(curve, predict, isSearched(curve.plan) ? goal : undefined)),
    ]);
  });
  reportRecordings(plans, results, options);
  return results;
}
