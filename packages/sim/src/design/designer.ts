// What every way of designing has in common. table.ts chooses one for a link.
import type { Spectrum } from "../distance/spectrum.js";
import type { Targets } from "../estimate/target.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Results } from "../generated/result-types.js";
import type { Limits } from "../options/limits.js";
import type { PartBuilder } from "../plan/part-builder.js";
import type { PlannedCurve } from "../plan/plan.js";
import type { Run } from "../run/run.js";
import type { Procedure } from "../schedule/procedure.js";

/** How good a link is: by its light codewords, or by the channel that it needs for the target. */
export interface Merit extends Partial<Pick<Spectrum, "distance" | "exact" | "spectrum" | "maxWeight">> {
  /** In dB, or on a channel that is swept by a probability, `p`. */
  ebn0?: number;
  p?: number;
  /** 95%, of that. An end that was not found is null. */
  interval?: [number | null, number | null];
  /** It rests on a prediction. */
  predicted?: true;
}

/** The best that a design has so far. */
export interface Designed {
  /** What the candidates were judged by. */
  by: "distance" | "error-rates";
  /** What was found. If it proved no better, this is the link that was given. */
  link: LinkSpec;
  /** The table that `link` names, if it names one. `compare` takes it as it is. */
  files?: Record<string, string>;
  /** Of the polar code in `link`, if that was sought. */
  informationSet?: number[];
  /** Absent until they have been measured. */
  before?: Merit;
  after?: Merit;
  /** Whether `after` is surely better than `before`. */
  hasGain: boolean;
  /** If that was asked for, whether `link` is. */
  isContentionFree?: boolean;
  /** The rates before and after, if they differ. */
  rates?: [number, number];
  /** By error rates: the dB that the best candidate gained, whether or not that is sure, and their 95% interval. */
  gain?: number;
  gainInterval?: [number | null, number | null];
  /** By error rates: whether the candidate held up far below the target. Absent if that has not been tried. */
  holdsFloor?: boolean;
  /** The candidates that have been judged. */
  tries: number;
}

export interface DesignTask {
  /** The link to start from, with its channel. */
  spec: LinkSpec;
  curve: PlannedCurve;
  builder: PartBuilder;
  /** Their seed is for the last measurement alone. The search has one of its own. */
  limits: Limits;
  seed: number;
  targets: Targets;
  precision: number;
  predicts: boolean;
  /** The candidates to judge, rounded up to whole rounds. Without it, a search ends when it stops gaining. */
  tries?: number;
  contentionFree?: number;
  /** What a table is to be called. */
  file: string;
  /** What an earlier run has counted. */
  stored?: Results;
  notify(message: string): void;
}

export interface Designer {
  /** The share of a time limit that `confirm` needs. */
  readonly confirmingShare: number;
  /** It may be abandoned at any moment. */
  search(): Procedure;
  /** Measures the given link and the best one, on a seed that the search never saw. */
  confirm(): Procedure;
  readonly best: Designed;
  /** What it is doing and has found, in words. */
  readonly activity: string;
  /** JSON values from which the search can go on. It changes only between rounds, and may be set before the search. */
  state?: unknown;
  /** The curves before and after, once it measures any. */
  readonly run?: Run;
}
