// What every way of designing has in common. table.ts chooses one for a link.
import type { Layout } from "@polarweave/core";
import type { Spectrum } from "../distance/spectrum.js";
import type { Target } from "../estimate/target.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Results } from "../generated/result-types.js";
import type { PartBuilder } from "../plan/part-builder.js";
import type { PlannedCurve } from "../plan/plan.js";
import type { Procedure } from "../schedule/procedure.js";

/** How good a link is: by its light codewords, or by the channel that it needs for the target. */
export interface Merit extends Partial<Pick<Spectrum, "distance" | "exact" | "spectrum">> {
  /** In dB, or on a channel that is swept by a probability, `p`. */
  ebn0?: number;
  p?: number;
  /** 95%. An end that was not found is null. */
  interval?: [number | null, number | null];
}

/** The best that a design has so far. */
export interface Designed {
  /** Without a `layout`, it is complete. With one, its interleaver is to be replaced by a file that holds that. */
  link: LinkSpec;
  layout?: Layout;
  /** Of the code in the link that has this role. */
  informationSet?: { role: "code" | "outer" | "inner"; indices: number[] };
  /** Absent until they have been measured. */
  before?: Merit;
  after?: Merit;
  /** Whether `after` is surely better than `before`. If they have been measured and it is not, `link` is the one that was given. */
  hasGain: boolean;
  /** The candidates that have been judged. */
  tries: number;
  /** The curves before and after, if it goes by error rates. */
  results?: Results;
}

export interface DesignTask {
  /** The link to start from, with its channel. */
  spec: LinkSpec;
  curve: PlannedCurve;
  builder: PartBuilder;
  seed: number;
  target: Target;
  /** The candidates to judge. Without it, a search with a time limit goes on until it is stopped, and any other ends by itself. */
  tries?: number;
  hasTimeLimit: boolean;
  contentionFree?: number;
  /** What `Designer.state` was when an earlier run of the same task ended. */
  state?: unknown;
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
  /** JSON values from which the search can go on. */
  readonly state: unknown;
}
