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

/** The stages of a link, with a parallel or a product join as the parts that it was made of. */
export function partsOf({ stages }: Link<BuiltStage>): Pick<BuiltStage, "kind" | "role" | "plugin" | "text">[] {
  return stages.flatMap((stage): ReturnType<typeof partsOf> => {
    if (stage.kind !== "code" || !stage.join) return [stage];
    const { outer, interleaver, inner } = stage.join;
    return [
      { ...outer, kind: "code", role: "outer" },
      ...(interleaver ? [{ ...interleaver, kind: "interleaver", role: "interleaver" } as const] : []),
      { ...inner, kind: "code", role: "inner" },
    ];
  });
}
