import type { Curve, Place, Results, Verdict } from "../generated/result-types.js";

/** An interleaver that was considered, with its costs. */
export interface Entry extends Pick<Curve, "label" | "rate" | "latency" | "latencySeconds" | "buffer"> {
  /** Its spec, as `--interleaver` takes it. */
  interleaver: string;
  latencyBits: number;
}

/** An entry that was placed at the target. */
export interface Candidate extends Entry, Place, Pick<Verdict, "rawBer" | "netGain"> {
  /** 95%, for `ebn0` or `p`. An end that was not found is null. */
  interval: [number | null, number | null];
  predicted?: true;
  /** No other candidate is both better and as cheap. */
  onFrontier: boolean;
}

/** What the search for an interleaver found. */
export interface Frontier extends Pick<Results, "targetBer" | "targetFer"> {
  /** The limit on latency, if it was given in blocks. */
  maxLatency?: number;
  /** The limit on latency, if it was given as a time. */
  maxLatencySeconds?: number;
  /** In bits. */
  maxBuffer?: number;
  /** Channel bits a second. */
  bitRate?: number;
  /** From the cheapest on, by latency, or by buffer if only that is limited. */
  candidates: Candidate[];
  /** The candidate that works on the worst channel. Absent if none could be placed. */
  best?: Candidate;
  /** The one before it on the frontier, and the dB that the best gains over it, with a 95% interval. */
  nextCheaper?: Candidate & { gain: number; gainInterval: [number | null, number | null] };
  /** The entries that were not placed, and why. `"behind"`: a quick look showed a better one at about its cost. */
  dropped: (Entry & { reason: "budget" | "behind" | "unplaced" })[];
  /** False if a time limit or a signal ended the search early. */
  isFinished: boolean;
  /** The curves of all that was tried. */
  results: Results;
}
