import { type Geometry, InputError, type Layout, type OperatingPoint } from "@polarweave/core";
import { layoutCost, wholePeriodCost } from "@polarweave/core/internal";
import { waitsForPeriod } from "../engine/receivers/table.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { PlainInterleaver } from "../link/blueprint.js";
import type { Link, Stage } from "../link/stages.js";
import { withChannelInterleaver } from "./channel-interleaver.js";
import type { BuiltChannel, BuiltCode, BuiltInterleaver, PartBuilder } from "./part-builder.js";
import { refuseSettings, settle } from "./settings.js";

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

function buildSingle(spec: LinkSpec, only: BuiltCode): BuiltLink {
  if (spec.outer || spec.inner || spec.interleaver) {
    throw new InputError("A link is a single code, or an outer code, an interleaver and an inner code, but not both.");
  }
  refuseSettings(spec);
  const { n, k } = only.code;
  const stages: BuiltStage[] = [{ ...only, kind: "code", role: "outer" }];
  return { stages, wordsPerPeriod: 1, channelBitsPerPeriod: n, rate: k / n, latency: 1, latencyBits: n, buffer: 0 };
}

function buildCodes(spec: LinkSpec, builder: PartBuilder, point?: OperatingPoint): BuiltLink {
  if (spec.code) return buildSingle(spec, builder.code(spec.code, spec.directory, point));
  if (!spec.outer || !spec.inner || !spec.interleaver) {
    throw new InputError("A link needs a code, or all of an outer code, an interleaver and an inner code.");
  }
  const chosen = builder.plugins.resolve("interleaver", spec.interleaver);
  const [outer, inner] = [spec.outer, spec.inner].map((code) => builder.code(code, spec.directory, point));
  const settings = settle(spec, { outer, inner }, (message) => builder.warn(message));
  const geometry: Geometry = { outer: outer.code, inner: inner.code };
  const interleaver = builder.interleaver(chosen, geometry, spec.directory);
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
