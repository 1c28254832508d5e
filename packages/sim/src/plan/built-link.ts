import type { Layout } from "@polarweave/core";
import type { PlainInterleaver } from "../link/blueprint.js";
import type { Link, Stage } from "../link/stages.js";
import type { BuiltChannel, BuiltCode, BuiltInterleaver } from "./part-builder.js";

/** `layout` covers the link's whole period, and `own` is what the plugin gave, before it was repeated. */
type PlacedInterleaver = BuiltInterleaver & PlainInterleaver & { own: Layout };

export type BuiltStage = Stage<BuiltCode, PlacedInterleaver, BuiltChannel>;

/** A link whose parts exist and fit together. */
export interface BuiltLink extends Link<BuiltStage> {
  wordsPerPeriod: number;
  channelBitsPerPeriod: number;
  rate: number;
  latency: number;
  latencyBits: number;
  buffer: number;
}
