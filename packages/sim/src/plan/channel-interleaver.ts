// The interleaver between the last code and the channel. Its words are that code's blocks, and it fills frames of the same length.
import type { Geometry, Spec } from "@polarweave/core";
import { checkPeriod, copiesAround, fieldsOf, gcd, lcm, tiled, timingOf, within } from "@polarweave/core/internal";
import { waitsForPeriod } from "../engine/receivers/table.js";
import { concatenationOf, lastCodeOf, outerOf } from "../link/stages.js";
import type { BuiltLink, BuiltStage } from "./built-link.js";
import { buildChain, type Chain, isNone, resolveChain } from "./chain.js";
import { costThroughChannel } from "./channel-cost.js";
import type { BuiltChannel, BuiltInterleaver, PartBuilder } from "./part-builder.js";
import { bitsPerSymbolOf } from "./sweep.js";

const ADVICE =
  "Use smaller depths, or a channel interleaver whose depth divides the blocks of the interleaver's period.";

/** Where symbols do not fill a block, the unit is the largest part of a symbol that does, so that no unit lies in two symbols. */
function ownLayout(
  chain: Chain,
  n: number,
  { builder, directory, channel }: Surroundings,
): { own: BuiltInterleaver; geometry: Geometry } {
  const bits = channel ? bitsPerSymbolOf(channel) : 1;
  const symbolBits = Number.isInteger(bits) ? gcd(n, bits) : 1;
  const geometry = { outer: { n, k: n, symbolBits }, inner: { n, k: n } };
  const own = buildChain(chain, geometry, builder, directory);
  const takesSymbols = ({ plugin, options }: Chain[number]): boolean =>
    "unit" in fieldsOf(plugin) && (options as { unit?: unknown }).unit === undefined;
  if (symbolBits !== bits && chain.some(takesSymbols)) {
    builder.warn(
      `Blocks of ${n} bits are not whole symbols of ${bits}, so the channel interleaver ${own.text} has unit=${symbolBits}.`,
    );
  }
  return { own, geometry };
}

interface Surroundings {
  builder: PartBuilder;
  directory?: string;
  /** Without one, a symbol is a bit. */
  channel?: BuiltChannel;
}

function joined(link: BuiltLink, own: BuiltInterleaver, geometry: Geometry): BuiltLink {
  const [outer, { n, k }, first] = [outerOf(link).code, lastCodeOf(link).code, concatenationOf(link)?.interleaver];
  const [ownBlocks, ownFrames] = [own.layout.outerWords, own.layout.slots.length / n];
  const blocksOfFirst = link.channelBitsPerPeriod / n;
  const shortest = lcm(blocksOfFirst, ownBlocks);
  const framesFor = (blocks: number): number => (blocks / ownBlocks) * ownFrames;
  checkPeriod(framesFor(shortest), geometry, ADVICE);

  // A receiver that waits takes each period of the first interleaver alone, as it does without a second.
  const waits = waitsForPeriod(link.settings);
  const isEndless = !waits && first?.layout.cyclic === true;
  const words = first && {
    timing: timingOf({ ...first.layout, cyclic: isEndless }, outer.n),
    wordBits: (waits ? link.wordsPerPeriod : 1) * outer.n,
    k,
  };
  const [sent, cyclic] = [timingOf(own.layout, n), own.layout.cyclic === true];
  const { latency, buffer } = costThroughChannel(sent, n, shortest, words);
  const blocks = shortest * (cyclic || isEndless ? copiesAround(latency, framesFor(shortest)) : 1);
  checkPeriod(framesFor(blocks), geometry, ADVICE);

  const copies = blocks / blocksOfFirst;
  const repeated = (stage: BuiltStage): BuiltStage =>
    stage.role === "interleaver" && words
      ? {
          ...stage,
          layout: tiled(words.timing, outer.n, copies, isEndless),
          own: stage.layout,
          ...(waits && { copies }),
        }
      : stage;
  const layout = tiled(sent, n, blocks / ownBlocks, cyclic);
  const [wordsPerPeriod, channelBitsPerPeriod] = [copies * link.wordsPerPeriod, layout.slots.length];
  return {
    ...link,
    stages: [
      ...link.stages.map(repeated),
      { ...own, layout, own: own.layout, kind: "interleaver", role: "channelInterleaver" },
    ],
    wordsPerPeriod,
    channelBitsPerPeriod,
    rate: (wordsPerPeriod * outer.k) / channelBitsPerPeriod,
    latency,
    latencyBits: latency * n,
    buffer: buffer + (first ? 0 : link.buffer),
  };
}

/** Adds the stage, and repeats both layouts to a common period. The built-in `none` leaves the link as it is. */
export function withChannelInterleaver(link: BuiltLink, spec: Spec, surroundings: Surroundings): BuiltLink {
  return within("The channel interleaver", () => {
    const chain = resolveChain(spec, surroundings.builder, surroundings.directory);
    if (chain.every(isNone)) return link;
    const { own, geometry } = ownLayout(chain, lastCodeOf(link).code.n, surroundings);
    return joined(link, own, geometry);
  });
}
