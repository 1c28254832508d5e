import { createRandom, InputError } from "@polarweave/core";
import type { Designed, Designer } from "../design/designer.js";
import { formatState, keyOf, parseState } from "../design/stored-state.js";
import { DESIGNERS } from "../design/table.js";
import { checkTargets } from "../estimate/target.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Results } from "../generated/result-types.js";
import { hasSweep } from "../link/sweep.js";
import { check, checkOptionsOfRun, DEFAULT_PRECISION } from "../options/limits.js";
import { whole } from "../options/takes.js";
import { planCurve } from "../plan/plan.js";
import { checkPredictable } from "../predict/table.js";
import type { ResultsStore } from "../results/store.js";
import type { Progress } from "../run/run.js";
import { supervise } from "../run/supervise.js";
import { type Procedure, until } from "../schedule/procedure.js";
import { Scheduler } from "../schedule/scheduler.js";
import type { Host } from "./host.js";
import { recorder } from "./record-run.js";
import { type RunOptions, storedIn } from "./run-curves.js";
import { inSession } from "./session.js";

/** A link to start from, and which part of it to make better. */
export interface DesignOptions extends Omit<RunOptions, "shard"> {
  link: LinkSpec;
  find: "interleaver" | "information-set";
  /** Makes the interleaver of a parallel join contention-free for so many decoders. */
  contentionFree?: number;
  /** The candidates to judge, rounded up to whole rounds. Without it, a search ends when it stops gaining or time is up. */
  tries?: number;
  /** The name by which the link is to read a table, if it needs one. The default is `"designed.csv"`. */
  file?: string;
  /** Called with the best so far, about once a second and at the end. */
  onDesign?(design: Design): void;
}

/** What a design found, with the measurements before and after. */
export interface Design extends Designed, Pick<DesignOptions, "find" | "contentionFree"> {
  /** The channel bits of a period of the given link, its payload bits, and its words. */
  n: number;
  k: number;
  frames: number;
  /** False if a signal or the time limit came before the last measurement had ended. */
  isFinished: boolean;
  /** The seed, the target, any curves before and after, and where the search stands. */
  results: Results;
}

const OF_ERROR_RATES = ["targetBer", "targetFer", "precision", "predict", "method", "maxFrames", "maxBlocks"] as const;

function checkDesign({ find, contentionFree, tries, link }: DesignOptions): void {
  check("thing to find", find ?? "nothing", Object.keys(DESIGNERS));
  check("number of decoders", contentionFree, whole(1, 2 ** 16));
  check("number of tries", tries, whole(1, 1e12));
  if (hasSweep(link)) throw new InputError("A design chooses its own points, so its link takes no sweep.");
}

/** The search leaves a share of any time limit for the last measurement. */
function* procedureOf(designer: Designer, maxSeconds = Infinity): Procedure {
  const deadline = performance.now() + 1000 * maxSeconds * (1 - designer.confirmingShare);
  yield* until(() => performance.now() > deadline, designer.search());
  yield* designer.confirm();
}

export async function designOn(host: Host, options: DesignOptions): Promise<Design> {
  const [targets, limits] = [checkTargets(options), checkOptionsOfRun({ ...options, shard: undefined })];
  const { find, contentionFree, tries, method, predict: predicts = method !== undefined } = options;
  const { precision = DEFAULT_PRECISION, file: name = "designed.csv" } = options;
  checkDesign(options);
  let file: ResultsStore | undefined;
  try {
    return await inSession(host, options, async ({ builder, notify, executorFor }) => {
      const spec = { ...options.link, channel: options.link.channel ?? options.channel };
      const curve = planCurve(spec, { maySearch: true, method }, builder);
      if (predicts) checkPredictable(curve);
      file = options.out === undefined ? undefined : await host.openResults(options.out, notify);
      const [stored, seed] = [storedIn(file, options), 2 ** 52 + createRandom("design", limits.seed).uint32()];
      const asked = { targets, precision, predicts, tries, contentionFree, file: name };
      const designer = DESIGNERS[find]({ spec, curve, builder, limits, seed, stored, notify, ...asked });
      const isByDistance = designer.best.by === "distance";
      const idle = OF_ERROR_RATES.filter((option) => isByDistance && options[option] !== undefined);
      if (idle.length > 0)
        notify(`This interleaver is designed by distance, so no use is made of ${idle.join(" or ")}.`);
      // With no target of its own, it leaves the verdicts of a file as they are.
      const { targetBer, targetFer } = (isByDistance && stored) || targets;
      const key = keyOf(curve.heading.id, find, limits.seed, isByDistance || targets, contentionFree);
      designer.state = parseState(stored?.designs?.[key], notify);

      const scheduler = new Scheduler(procedureOf(designer, limits.maxSeconds), limits.maxSeconds !== undefined);
      const [links, settings] = [[options.link], { find, contentionFree, tries }];
      const withMade = recorder(host, builder, { ...options, command: "design", links, settings }, stored);
      const run = {
        results: (): Results =>
          withMade({
            ...{ format: 1, seed: limits.seed, targetBer, ...(targetFer !== undefined && { targetFer }) },
            curves: designer.run?.results().curves ?? [],
            ...(designer.state !== undefined && { designs: { [key]: formatState(designer.state) } }),
          }),
        progress: (_: number, isFinished: boolean): Progress => ({
          ...{ pointsDone: 0, pointsTotal: 0, activity: designer.activity },
          ...(isFinished && { isFinished }),
        }),
      };
      const { batch } = curve.example;
      const [n, k, frames] = [batch.channelBits, batch.bits, batch.frames].map((size) => size / batch.periods);
      const designOf = (results: Results): Design => ({
        ...{ find, contentionFree, ...designer.best },
        ...{ n, k, frames, isFinished: !scheduler.isOpen, results },
      });
      const onResults = (results: Results): void => {
        options.onResults?.(results);
        options.onDesign?.(designOf(results));
      };
      const supervision = {
        ...options,
        onResults,
        notify,
        file,
        lateness: "The time limit cut the last measurement short.",
      };
      return designOf(await supervise(run, scheduler, await executorFor([curve]), supervision));
    });
  } finally {
    file?.close();
  }
}
