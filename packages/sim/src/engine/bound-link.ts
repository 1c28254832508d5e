import type { Channel, ErrorChain } from "@polarweave/core";
import type { Arena, BatchChannel, Registry } from "@polarweave/core/internal";
import type { Part, PlainInterleaver, PlainStage } from "../link/blueprint.js";
import { type ConcatenationOf, type Link, lastCodeOf, type Stage, stagesOf } from "../link/stages.js";
import { blame } from "../plugins/blame.js";
import { bindChannel, bindCode } from "./adapters.js";
import type { Codec } from "./codec.js";
import { joinCodecs } from "./joins/joined-codec.js";
import { Routing } from "./routing.js";

/** A code with its frames in a batch. */
export interface BoundCode {
  codec: Codec;
  frames: number;
}

/** A channel, at any value of its parameter. */
export interface BoundChannel {
  at(value: number): BatchChannel;
  chainAt(value: number): ErrorChain | undefined;
}

export type BoundStage = Stage<BoundCode, PlainInterleaver & { routing: Routing }, BoundChannel>;

/** A link, ready for batches of one size: all that both its ends know. No message is part of it. */
export interface BoundLink extends Link<BoundStage> {
  arena: Arena;
  periods: number;
  /** Short for the outer code, its frames in a batch, and the code next to the channel. */
  outer: Codec;
  words: number;
  sent: BoundCode;
}

export type Concatenation = ConcatenationOf<BoundStage>;

/** A channel takes its memory when it is first used at a value. */
function channelsOf({ name, given, prepared }: Part, arena: Arena, plugins: Registry): BoundChannel {
  const { plugin, options } = plugins.resolve("channel", { ...given, name });
  const made = new Map<number, BatchChannel>();
  const create = (value: number): Channel => blame(plugin, "run", () => plugin.create(value, options, prepared));
  return {
    at(value) {
      const channel = made.get(value) ?? bindChannel(plugin, create(value), arena);
      made.set(value, channel);
      return channel;
    },
    chainAt: (value) => create(value).chain,
  };
}

function codecOf({ name, given, prepared, join }: Part, arena: Arena, plugins: Registry): Codec {
  const { plugin, options } = plugins.resolve("code", { ...given, name });
  const code = blame(plugin, "run", () => plugin.create(options, prepared));
  const codec = bindCode(plugin, code, arena);
  return join ? joinCodecs(arena, { outer: codec, inner: codecOf(join.inner, arena, plugins) }, join) : codec;
}

export function bindLink(arena: Arena, link: Link<PlainStage>, periods: number, plugins: Registry): BoundLink {
  const codecs = stagesOf(link, "code").map((part) => codecOf(part, arena, plugins));
  const words = periods * (stagesOf(link, "interleaver").at(0)?.layout.outerWords ?? 1);
  let [next, frames] = [0, words];
  const stages = link.stages.map((stage): BoundStage => {
    if (stage.kind === "channel") return { kind: stage.kind, role: stage.role, ...channelsOf(stage, arena, plugins) };
    if (stage.kind === "code") return { kind: stage.kind, role: stage.role, codec: codecs[next++], frames };
    const { n } = codecs[next - 1];
    const routing = new Routing(
      arena,
      stage.layout,
      n,
      stage.role === "channelInterleaver" ? n : codecs[next].k,
      periods,
    );
    frames = routing.blocks;
    return { ...stage, routing };
  });
  return { stages, settings: link.settings, arena, periods, outer: codecs[0], words, sent: lastCodeOf({ stages }) };
}
