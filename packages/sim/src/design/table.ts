// Which way of designing fits a link.
import { InputError } from "@polarweave/core";
import { structureOf } from "@polarweave/core/internal";
import { parallelOf } from "../distance/by-trellises.js";
import { checkLinear, subjectOf } from "../distance/subject.js";
import { concatenationOf, outerOf, stagesOf } from "../link/stages.js";
import { DistanceDesigner } from "./by-distance/distance-designer.js";
import { fitsPatterns, PatternSearch } from "./by-distance/pattern-search.js";
import { TrellisSearch } from "./by-distance/trellis-search.js";
import { InformationSets } from "./by-error-rates/information-sets.js";
import { Layouts } from "./by-error-rates/layouts.js";
import { RaceSearch } from "./by-error-rates/race-search.js";
import { RateDesigner } from "./by-error-rates/rate-designer.js";
import { fitsTunnel, TunnelSearch } from "./by-error-rates/tunnel-search.js";
import type { Designer, DesignTask } from "./designer.js";
import { checkTable } from "./specs.js";

function checkDecoders(decoders: number | undefined, k: number | undefined): void {
  if (decoders === undefined) return;
  if (k === undefined) throw new InputError("Only the interleaver of a parallel join can be made contention-free.");
  if (k % decoders !== 0)
    throw new InputError(`${decoders} decoders cannot share a message of ${k} bits evenly. Choose a divisor of ${k}.`);
}

function ofInterleaver(task: DesignTask): Designer {
  const { link } = task.curve.example;
  const [{ join, code }, serial] = [outerOf(link), concatenationOf(link)];
  if (!serial && !join?.interleaver)
    throw new InputError(`${join ? "A product join" : "A single code"} has no interleaver to design.`);
  checkDecoders(task.contentionFree, serial ? undefined : code.k);
  checkTable(task);
  const isOfTrellises = stagesOf(link, "code").every((stage) => structureOf(stage.code)?.kind === "trellis");
  if (serial && !(isOfTrellises && fitsPatterns(task.curve))) {
    const layouts = new Layouts(task);
    return new RateDesigner(task, layouts, new RaceSearch(task, layouts));
  }
  checkLinear(link);
  const parallel = parallelOf(subjectOf(task.curve.example));
  return new DistanceDesigner(task, parallel ? new TrellisSearch(task, parallel) : new PatternSearch(task));
}

function ofInformationSet(task: DesignTask): Designer {
  checkDecoders(task.contentionFree, undefined);
  const sets = new InformationSets(task);
  if (fitsTunnel(task, sets)) return new RateDesigner(task, sets, new TunnelSearch(task, sets));
  return new RateDesigner(task, sets, new RaceSearch(task, sets));
}

/** By what is to be found. */
export const DESIGNERS = { interleaver: ofInterleaver, "information-set": ofInformationSet };
