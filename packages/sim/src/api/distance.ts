import { type Spectrum, spectrumOf } from "../distance/spectrum.js";
import type { LinkSpec } from "../generated/option-types.js";
import { outerOf } from "../link/stages.js";
import { check, checkOptionsOfRun } from "../options/limits.js";
import { whole } from "../options/takes.js";
import { buildLink } from "../plan/build.js";
import { partsOf } from "../plan/built-link.js";
import { blueprintOf } from "../plan/describe.js";
import { drive } from "../schedule/drive.js";
import { PROGRESS_SECONDS, paced } from "../schedule/paced.js";
import type { Procedure } from "../schedule/procedure.js";
import { Scheduler } from "../schedule/scheduler.js";
import type { Host } from "./host.js";
import type { RunOptions } from "./run-curves.js";
import { inSession, type WorkOptions } from "./session.js";

/** A linear code or link, and how far to search it. */
export interface DistanceOptions extends WorkOptions, Pick<RunOptions, "seed" | "maxSeconds"> {
  link: LinkSpec;
  /** The last weight to count. The default is a little past the distance. Giving it also allows more work. */
  maxWeight?: number;
  /** The information sets to try, where no exact method fits. By default it tries until a miss is unlikely, within a limit. */
  tries?: number;
}

/** The light codewords of a link, with the sizes of its period. */
export interface Distance extends Spectrum {
  /** Its codes and interleavers, as text. */
  parts: string[];
  n: number;
  k: number;
  /** The words of the outer code in a period. */
  frames: number;
  seed: number;
  /** False if a signal or the time limit ended the search. */
  isFinished: boolean;
}

const MAX_WEIGHT = 2 ** 16;
const MAX_TRIES = 1e12;
/** Some 20 s of one core, and a few minutes where the weight is given. */
const [WORK, WORK_TO_A_WEIGHT] = [1e10, 6e10];

const NOTHING: Spectrum = { distance: null, exact: false, spectrum: [], maxWeight: 0, method: "low-weight" };

export async function distanceOn(host: Host, options: DistanceOptions): Promise<Distance> {
  const [{ seed, maxSeconds }, { maxWeight, tries, signal }] = [checkOptionsOfRun(options), options];
  check("greatest weight", maxWeight, whole(1, MAX_WEIGHT));
  check("number of tries", tries, whole(1, MAX_TRIES));
  return inSession(host, options, async ({ builder, executorFor, notify }) => {
    const link = buildLink(options.link, builder);
    const workload = { link, blueprint: blueprintOf(link, builder.plugins) };
    let [soFar, activity, isFinished] = [(): Spectrum => NOTHING, "", false];
    function* search(): Procedure {
      const onActivity = (text: string): void => {
        activity = text;
      };
      const work = maxWeight === undefined ? WORK : WORK_TO_A_WEIGHT;
      const spectrum = yield* spectrumOf(workload, { seed, maxWeight, tries, work, onActivity }, (latest) => {
        soFar = latest;
      });
      [soFar, isFinished] = [() => spectrum, true];
    }
    const scheduler = new Scheduler(search());
    const report = (): void =>
      options.onProgress?.({ pointsDone: 0, pointsTotal: 0, activity, ...(isFinished && { isFinished }) });
    const executor = await executorFor([{ example: workload }]);
    report();
    await drive(scheduler, executor, { maxSeconds, signal, onTick: paced(PROGRESS_SECONDS, report) });
    report();
    const found = soFar();
    if (tries !== undefined && isFinished && found.missChance === undefined)
      notify("The number of tries has no effect, since this link is not searched on information sets.");
    const [parts, frames] = [partsOf(link).map(({ text }) => text), link.wordsPerPeriod];
    return {
      parts,
      n: link.channelBitsPerPeriod,
      k: frames * outerOf(link).code.k,
      frames,
      seed,
      ...found,
      isFinished,
    };
  });
}
