import { type Geometry, InputError, type OperatingPoint } from "@polarweave/core";
import { layoutCost, noticeWithoutSoftStep, wholePeriodCost } from "@polarweave/core/internal";
import { receiverKindOf, waitsForPeriod } from "../engine/receivers/table.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { BuiltLink, BuiltStage } from "./built-link.js";
import { buildChain, resolveChain } from "./chain.js";
import { withChannelInterleaver } from "./channel-interleaver.js";
import { joinCodes } from "./join.js";
import type { BuiltChannel, BuiltCode, PartBuilder } from "./part-builder.js";
import { isOneCode, refuseSettings, settle } from "./settings.js";

function linkOfOne(only: BuiltCode): BuiltLink {
  const [{ n, k }, join] = [only.code, only.join?.settings.join];
  const stages: BuiltStage[] = [{ ...only, kind: "code", role: "outer" }];
  // The decoders of a join hold the bits that they share.
  const buffer = join === "product" ? n : join ? k : 0;
  return { stages, wordsPerPeriod: 1, channelBitsPerPeriod: n, rate: k / n, latency: 1, latencyBits: n, buffer };
}

function noteUnusedSteps(codes: readonly BuiltCode[], builder: PartBuilder): void {
  for (const { code, plugin } of codes) {
    const notice = noticeWithoutSoftStep(code);
    if (notice) builder.warn(`${plugin.name}: ${notice}`);
  }
}

function buildSingle(spec: LinkSpec, only: BuiltCode, builder: PartBuilder): BuiltLink {
  if (spec.outer || spec.inner || spec.interleaver) {
    throw new InputError("A link is a single code, or an outer code, an interleaver and an inner code, but not both.");
  }
  refuseSettings(spec);
  noteUnusedSteps([only], builder);
  return linkOfOne(only);
}

function buildCodes(spec: LinkSpec, builder: PartBuilder, point?: OperatingPoint): BuiltLink {
  if (spec.code) return buildSingle(spec, builder.code(spec.code, spec.directory, point), builder);
  if (!spec.outer || !spec.inner || !(spec.interleaver || spec.join === "product")) {
    throw new InputError("A link needs a code, or all of an outer code, an interleaver and an inner code.");
  }
  const needsNone = spec.join === "product" && spec.interleaver === "none";
  const chosen = spec.interleaver && !needsNone ? resolveChain(spec.interleaver, builder, spec.directory) : [];
  const [outer, inner] = [spec.outer, spec.inner].map((code) => builder.code(code, spec.directory, point));
  const settings = settle(spec, { outer, inner }, (message) => builder.warn(message));
  if (receiverKindOf(settings).passes !== "LLRs") noteUnusedSteps([outer, inner], builder);
  if (isOneCode(settings)) return linkOfOne(joinCodes({ outer, inner }, chosen, settings, builder, spec.directory));
  const geometry: Geometry = { outer: outer.code, inner: inner.code };
  const interleaver = buildChain(chosen, geometry, builder, spec.directory);
  const cost = layoutCost(interleaver.layout, geometry);
  const { outerWords, innerBlocks, rate, latency, buffer } = waitsForPeriod(settings)
    ? wholePeriodCost(cost, geometry)
    : cost;
  return {
    stages: [
      { ...outer, kind: "code", role: "outer" },
      { ...interleaver, own: interleaver.layout, kind: "interleaver", role: "interleaver" },
      { ...inner, kind: "code", role: "inner" },
    ],
    settings,
    wordsPerPeriod: outerWords,
    channelBitsPerPeriod: innerBlocks * inner.code.n,
    rate,
    latency,
    latencyBits: latency * inner.code.n,
    buffer,
  };
}

/**
 * Builds and checks a link, up to its channel. `point` matters only to codes that track the channel, and `channel`,
 * which is by default the spec's own, only to a channel interleaver.
 */
export function buildLink(
  spec: LinkSpec,
  builder: PartBuilder,
  point?: OperatingPoint,
  channel?: BuiltChannel,
): BuiltLink {
  const [link, { channelInterleaver, directory }] = [buildCodes(spec, builder, point), spec];
  if (!channelInterleaver) return link;
  return withChannelInterleaver(link, channelInterleaver, {
    builder,
    directory,
    channel: channel ?? (spec.channel ? builder.channel(spec.channel, directory) : undefined),
  });
}

export const withChannel = (link: BuiltLink, channel: BuiltChannel): BuiltLink => ({
  ...link,
  stages: [...link.stages, { ...channel, kind: "channel", role: "channel" }],
});
