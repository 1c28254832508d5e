import type { LinkDescription } from "../generated/link-types.js";

/** Where on its axis a point lies: `esn0` (per symbol) and `ebn0` in dB, or `p`. */
export interface Place {
  esn0?: number;
  ebn0?: number;
  p?: number;
}

/** Counts of payload bits, of words (frames) and of periods, which are the independent trials. */
export interface Totals {
  periods: number;
  failedPeriods: number;
  frames: number;
  frameErrors: number;
  bits: number;
  bitErrors: number;
  /** Time spent simulating, summed over threads. */
  seconds: number;
}

/** The batches whose number is `index` modulo `count`. */
export interface Shard {
  index: number;
  count: number;
}

/** The raw counts of the batches from `from` up to but not including `to`, in one shard of one seed. */
export interface Segment extends Totals {
  seed: number;
  /** The version of the random streams. */
  streams: number;
  shard: Shard;
  from: number;
  to: number;
  /** The sums over periods of the square of each period's errors. */
  frameErrorsSquared: number;
  bitErrorsSquared: number;
  /** The rounds of a turbo receiver, summed over periods. */
  rounds?: number;
}

/** One point of a curve. With no errors, `fer` and `ber` are 0 and only the intervals' upper ends say anything. */
export interface Point extends Place, Totals {
  fer: number;
  ber: number;
  /** 95%, with the period as the unit. */
  ferInterval: [number, number];
  berInterval: [number, number];
  /** The rounds that a turbo receiver took for a period. */
  meanRounds?: number;
  /** The stored work that the figures above are summed from. */
  work: Segment[];
  /** Shards that are absent, or behind the others. */
  missingShards?: (Shard & { seed: number })[];
}

/** Error rates that were computed from a sample of blocks, and not counted. With 0, only the upper ends say anything. */
export interface Prediction extends Place {
  fer: number;
  ber: number;
  /** 95% or more, for the sampling and for what the sample may have missed. */
  ferInterval: [number, number];
  berInterval: [number, number];
  /** How it was made, and the revision of that method. One with neither is out of date, and a run makes it again. */
  method?: "patterns";
  revision?: number;
  seed: number;
  /** The blocks that were simulated, and those of them that had errors. */
  blocks: number;
  failedBlocks: number;
  /** The words that were made of their error patterns and given to the outer decoder. */
  replays: number;
}

/** The search that chose a curve's places. */
export interface Search {
  /** The error rate that it looked for. */
  target: number;
  /** In dB either side. */
  precision: number;
  /**
   * Absent until it has ended. `"floor"`: the rate stays above the target however good the channel. `"always"`: it
   * stays below however bad. `"limit"`: the precision would take more work than is allowed.
   */
  outcome?: "precise" | "floor" | "always" | "limit";
  /** What the limit was, if not that on work: the end of the channel's range, or the most points that a search adds. */
  cause?: "range" | "points";
}

/** Where a curve reaches the target error rate. The place is interpolated, and given only when `"reached"`. */
export interface Verdict extends Place {
  /**
   * `"above"` and `"below"`: every point is on that side of the target. `"unresolved"`: the first point past the
   * target has no errors, so there is nothing to interpolate.
   */
  status: "reached" | "above" | "below" | "unresolved";
  /** 95%, in Es/N0 or p, for the sampling and the interpolation together. An end beyond the sweep is null. */
  interval?: [number | null, number | null];
  /** Decibels gained over the first curve, if that reached the target too. */
  gainEsn0?: number;
  gainEbn0?: number;
  /** 95%, for `gainEbn0`. An end that rests on one beyond a sweep is null. */
  gainInterval?: [number | null, number | null];
  /** It rests on the curve's predictions, and not on its counts. */
  predicted?: true;
}

/** The results of one link. */
export interface Curve {
  /** The hash of the resolved link, by which stored work is recognised. */
  id: string;
  label: string;
  link: LinkDescription;
  /** Payload bits per channel bit. */
  rate: number;
  /** The most blocks that a word spans, or with feedback those of a period. */
  latency: number;
  /** The same in channel bits, since blocks differ in size. A stored curve may lack it. */
  latencyBits?: number;
  /** The most bits that the deinterleaver holds. */
  buffer: number;
  points: Point[];
  /** Points left out because a worse channel gave no errors. */
  skipped?: Place[];
  /** Points of the sweep that had not ended when the run did. */
  unfinished?: Place[];
  predictions?: Prediction[];
  search?: Search;
  verdict: Verdict;
}

/** What a comparison returns, and what a results file holds. */
export interface Results {
  format: 1;
  /** The seed of the latest run. */
  seed: number;
  targetBer: number;
  /** If present, the verdicts are at this frame error rate, and not at `targetBer`. */
  targetFer?: number;
  curves: Curve[];
}
