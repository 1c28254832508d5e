import type { Layout } from "@polarweave/core";
import type { Settings } from "../generated/option-types.js";
import type { PluginStamp } from "../plugins/plugin-set.js";
import type { Link, Stage } from "./stages.js";

/** A code or a channel, as a worker needs it to make its own. */
export interface Part {
  name: string;
  /** The options as the user gave them. */
  given: Record<string, unknown>;
  prepared?: unknown;
  /** Makes it the outer code of a parallel or a product join, which is one code to the rest of its link. */
  join?: Join & { inner: Part };
}

/** How two systematic codes make one. */
export interface Join {
  settings: Settings;
  /** Where each message bit lies in a codeword, or -1 if it is punctured. */
  positions: Record<"outer" | "inner", Int32Array>;
  /** In a parallel join, the message bit that each position of the inner code's message takes. */
  permutation?: Int32Array;
}

/** An interleaver, over the whole period of its link. */
export interface PlainInterleaver {
  layout: Layout;
  /** The layout is this many periods of its own, which a receiver that waits for a period takes one by one. Absent means 1. */
  copies?: number;
}

export type PlainStage = Stage<Part, PlainInterleaver, Part>;

/** All that a worker needs to measure a link, as data. Whatever is costly to derive, or came from a file, is in it. */
export interface Blueprint extends Link<PlainStage> {
  periodsPerBatch: number;
  /** All the periods that there are, if the channel is a recording. The last batch may then be short. */
  recordedPeriods?: number;
  plugins: PluginStamp[];
  /** A name in measure/table.ts, and what that measurement takes. */
  measurement: { name: string; options?: unknown };
}
