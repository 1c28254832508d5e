import type { Layout } from "@polarweave/core";
import type { Arena, DecoderOutput, Pointer, Registry } from "@polarweave/core/internal";
import type { Blueprint, Part } from "../link/blueprint.js";
import type { Settings } from "../link/fields.js";
import { blame } from "../plugins/blame.js";
import { bindCode, type Codec } from "./adapters.js";
import { Routing } from "./routing.js";

/** What a concatenation adds to its outer code. */
export interface Joint {
  inner: Codec;
  layout: Layout;
  routing: Routing;
  settings: Settings;
}

/** A link, ready for batches of one size: all that both its ends know. No message is part of it. */
export interface Chain {
  arena: Arena;
  /** The outer code, or the only one. */
  outer: Codec;
  joint?: Joint;
  periods: number;
  /** The frames of the outer code in a batch. */
  words: number;
  /** The code next to the channel, and its frames in a batch. */
  sent: { codec: Codec; frames: number };
}

/** What comes out of the channel. */
export interface Signal {
  /** Writes the LLRs of the next `count` frames, a whole number of tiles unless they are the last. */
  read(llrs: Pointer, count: number): void;
}

export type Stage = "source" | "encode" | "interleave" | "channel" | "decode" | "outer decode" | "feedback" | "count";

/** Called as each stage ends, for profiling. */
export type Lap = (stage: Stage) => void;

export function bindChain(arena: Arena, blueprint: Omit<Blueprint, "channel" | "plugins">, plugins: Registry): Chain {
  const bind = ({ name, given, prepared }: Part): Codec => {
    const { plugin, options } = plugins.resolve("code", { ...given, name });
    const code = blame(plugin, "run", () => plugin.create(options, prepared));
    return bindCode(plugin, code, arena);
  };
  const { concatenation, periodsPerBatch: periods } = blueprint;
  const outer = bind(blueprint.outer);
  if (!concatenation) return { arena, outer, periods, words: periods, sent: { codec: outer, frames: periods } };
  const inner = bind(concatenation.inner);
  const routing = new Routing(arena, concatenation.layout, outer.n, inner.k, periods);
  const joint = { inner, layout: concatenation.layout, routing, settings: concatenation.settings };
  return { arena, outer, joint, periods, words: routing.words, sent: { codec: inner, frames: routing.blocks } };
}

export function allocateOutput(arena: Arena, k: number, frames: number, soft = false): DecoderOutput {
  const [bits, ok] = [k, 1].map((length) => arena.allocateBits(length, frames));
  return { bits, ok, llrs: soft ? arena.allocateLlrs(k, frames) : undefined };
}
