import type { Layout } from "@polarweave/core";
import type { PluginStamp } from "../plugins/plugin-set.js";
import type { Link, Stage } from "./stages.js";

/** A code or a channel, as a worker needs it to make its own. */
export interface Part {
  name: string;
  /** The options as the user gave them. */
  given: Record<string, unknown>;
  prepared?: unknown;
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
  plugins: PluginStamp[];
  /** A name in measure/table.ts, and what that measurement takes. */
  measurement: { name: string; options?: unknown };
}
