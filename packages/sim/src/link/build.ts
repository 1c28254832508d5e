import { checkLayout, type Geometry, InputError, type Layout, type OperatingPoint } from "@polarweave/core";
import { layoutCost, type ReadingRecord, type Resolved, wholePeriodCost } from "@polarweave/core/internal";
import type { LinkSpec } from "../generated/link-types.js";
import type { BuiltCode, CodeBuilder, Identity } from "./codes.js";
import type { Settings } from "./fields.js";
import { refuseSettings, settle } from "./settings.js";

export interface BuiltConcatenation {
  inner: BuiltCode;
  /** `reading` is the account of its file, if it has one. */
  interleaver: Resolved<"interleaver"> & { identity: Identity; reading?: ReadingRecord };
  layout: Layout;
  settings: Settings;
}

/** A link whose parts exist and fit together. */
export interface BuiltLink {
  /** The outer code, or the only one. */
  outer: BuiltCode;
  concatenation?: BuiltConcatenation;
  wordsPerPeriod: number;
  channelBitsPerPeriod: number;
  rate: number;
  latency: number;
  latencyBits: number;
  buffer: number;
}

function buildSingle(spec: LinkSpec, outer: BuiltCode): BuiltLink {
  if (spec.outer || spec.inner || spec.interleaver) {
    throw new InputError("A link is a single code, or an outer code, an interleaver and an inner code, but not both.");
  }
  refuseSettings(spec);
  const { n, k } = outer.code;
  return { outer, wordsPerPeriod: 1, channelBitsPerPeriod: n, rate: k / n, latency: 1, latencyBits: n, buffer: 0 };
}

/** Builds and checks a link. `point` matters only to codes that track the channel. */
export function buildLink(spec: LinkSpec, codes: CodeBuilder, point?: OperatingPoint): BuiltLink {
  if (spec.code) return buildSingle(spec, codes.build(spec.code, spec.directory, point));
  if (!spec.outer || !spec.inner || !spec.interleaver) {
    throw new InputError("A link needs a code, or all of an outer code, an interleaver and an inner code.");
  }
  const chosen = codes.plugins.resolve("interleaver", spec.interleaver);
  const [outer, inner] = [spec.outer, spec.inner].map((code) => codes.build(code, spec.directory, point));
  const settings = settle(spec, { outer, inner }, (message) => codes.warn(message));
  const geometry: Geometry = { outer: outer.code, inner: inner.code };
  const { layout, ...interleaver } = codes.setUp(chosen, spec.directory, (context) => {
    const made: Layout & { reading?: ReadingRecord } = chosen.plugin.layout(geometry, chosen.options, context);
    checkLayout(made, geometry);
    const copy = { outerWords: made.outerWords, slots: made.slots.slice(), cyclic: made.cyclic === true };
    return { ...chosen, layout: copy, reading: made.reading };
  });
  const cost = layoutCost(layout, geometry);
  const { innerBlocks, rate, latency, buffer } = settings.rounds > 1 ? wholePeriodCost(cost, geometry) : cost;
  const period = { wordsPerPeriod: layout.outerWords, channelBitsPerPeriod: innerBlocks * inner.code.n };
  return {
    outer,
    concatenation: { inner, interleaver, layout, settings },
    ...period,
    rate,
    latency,
    latencyBits: latency * inner.code.n,
    buffer,
  };
}
