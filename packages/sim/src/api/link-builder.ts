import { type Code, type Geometry, InputError, type Layout, type Plugin, type Spec } from "@polarweave/core";
import { checkBits, checkLlrs } from "@polarweave/core/internal";
import { PeriodCodec } from "../engine/period-codec.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Curve } from "../generated/result-types.js";
import { hardLlrFor } from "../link/hard-llr.js";
import { channelInterleaverOf, concatenationOf, lastCodeOf, outerOf } from "../link/stages.js";
import { buildLink } from "../plan/build.js";
import type { BuiltLink } from "../plan/built-link.js";
import { buildChain, resolveChain } from "../plan/chain.js";
import { plainLinkOf } from "../plan/describe.js";
import type { BuiltInterleaver } from "../plan/part-builder.js";
import { wordsOfSentBits } from "../plan/sent-bits.js";
import type { PluginSet } from "../plugins/plugin-set.js";
import type { Host } from "./host.js";
import { builderFor, type PluginOptions } from "./session.js";

/** A link that has been built and checked, without a channel. */
export interface PreparedLink extends Required<Pick<Curve, "rate" | "latency" | "latencyBits" | "buffer">> {
  /** Absent for a serial join and for a single code. In these two, a message and a block are each a whole frame. */
  join?: "parallel" | "product";
  /** The bits of each message and of each block. */
  messageBits: number;
  blockBits: number;
  /** Whether `decode` can tell that a message is right. */
  verifies: boolean;
  /** The outer code, or the only one, with its spec as text. */
  outer: { spec: string; code: Code };
  /** `layout` is one period of its own. `reading` says how its file was read, if it has one. */
  interleaver?: { spec: string; layout: Layout; reading?: string[] };
  inner?: { spec: string; code: Code };
  /** Its words are the blocks of the last code. Both interleavers repeat within the link's period. */
  channelInterleaver?: { spec: string; layout: Layout; reading?: string[] };
  wordsPerPeriod: number;
  /** Those that are sent, after any channel interleaver. */
  blocksPerPeriod: number;
  /** From the message of each word of a period to the blocks that are sent. */
  encode(messages: readonly ArrayLike<number>[]): Uint8Array[];
  /** From the LLRs of those blocks to the messages, by the link's whole receiver. `ok` is false unless the link `verifies`. */
  decode(blocks: readonly ArrayLike<number>[]): { bits: Uint8Array; ok: boolean }[];
  /** The same from hard decisions. */
  decodeHard(blocks: readonly ArrayLike<number>[]): { bits: Uint8Array; ok: boolean }[];
  /** The word that each sent bit of a period is counted with. An inner code's bits are shared out in the order of its message. */
  wordsOfSentBits(): Int32Array;
}

/** Builds links and their parts from specs, as a run does. Each code is built once. Bad input throws an InputError. */
export interface LinkBuilder {
  /** All that are loaded, without the built-ins that gave way to another. */
  readonly plugins: readonly Plugin[];
  code(spec: Spec): Code;
  /** The layout that an interleaver, or a chain `a+b`, gives between two codes. */
  layout(spec: Spec, geometry: Geometry): Layout;
  /** Its `channel` matters only to a channel interleaver, whose default `unit` is a symbol. */
  link(spec: LinkSpec): PreparedLink;
}

function checkFrames(
  what: string,
  frames: readonly ArrayLike<number>[],
  count: number,
  check: (what: string, frame: ArrayLike<number>) => void,
): void {
  if (frames.length !== count)
    throw new InputError(`A period of this link is ${count} ${what}s, but ${frames.length} were given.`);
  for (const [i, frame] of frames.entries()) check(`The ${what} ${i}`, frame);
}

const shown = (stage?: BuiltInterleaver & { own?: Layout }): PreparedLink["interleaver"] =>
  stage && { spec: stage.text, layout: stage.own ?? stage.layout, reading: stage.reading?.steps };

function prepared(link: BuiltLink, plugins: PluginSet): PreparedLink {
  const [outer, { code: last }, concatenation] = [outerOf(link), lastCodeOf(link), concatenationOf(link)];
  const { wordsPerPeriod, rate, latency, latencyBits, buffer } = link;
  const blocksPerPeriod = link.channelBitsPerPeriod / last.n;
  let made: PeriodCodec | undefined;
  const codec = (): PeriodCodec => {
    made ??= PeriodCodec.of(plainLinkOf(link), plugins);
    return made;
  };
  const [pair, second] = [concatenation ?? outer.join, channelInterleaverOf(link)];
  const [interleaver, inner] = [pair?.interleaver, pair?.inner];
  const [first, join] = [outer.join?.outer ?? outer, outer.join?.settings.join as PreparedLink["join"]];
  return {
    ...(join && { join }),
    ...{ messageBits: outer.code.k, blockBits: last.n, verifies: outer.code.verifies === true },
    outer: { spec: first.text, code: first.code },
    interleaver: shown(interleaver),
    inner: inner && { spec: inner.text, code: inner.code },
    ...(second && { channelInterleaver: shown(second) }),
    ...{ wordsPerPeriod, blocksPerPeriod, rate, latency, latencyBits, buffer },
    wordsOfSentBits: () => wordsOfSentBits(link),
    encode(messages) {
      checkFrames("message", messages, wordsPerPeriod, (what, bits) => checkBits(what, bits, outer.code.k));
      return codec().encode(messages);
    },
    decode(blocks) {
      checkFrames("block", blocks, blocksPerPeriod, (what, llrs) => checkLlrs(what, llrs, last.n));
      return codec().decode(blocks);
    },
    decodeHard(blocks) {
      checkFrames("block", blocks, blocksPerPeriod, (what, bits) => checkBits(what, bits, last.n));
      const magnitude = hardLlrFor(last);
      return codec().decode(blocks.map((bits) => Float32Array.from(bits, (bit) => (bit ? -magnitude : magnitude))));
    },
  };
}

export async function linkBuilderOn(host: Host, options: PluginOptions): Promise<LinkBuilder> {
  const builder = await builderFor(host, options);
  const { plugins } = builder;
  return {
    plugins: plugins.plugins,
    code: (spec) => builder.code(spec, undefined).code,
    layout: (spec, geometry) => buildChain(resolveChain(spec, builder), geometry, builder).layout,
    link: (spec) => prepared(buildLink(spec, builder), plugins),
  };
}
