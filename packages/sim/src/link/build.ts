import { checkLayout, type Geometry, InputError, type Layout, type OperatingPoint } from "@polarweave/core";
import { layoutCost, type Resolved, wholePeriodCost } from "@polarweave/core/internal";
import type { LinkSpec } from "../generated/link-types.js";
import { blame } from "../plugins/blame.js";
import type { BuiltCode, CodeBuilder } from "./codes.js";
import type { Settings } from "./fields.js";
import { refuseSettings, settle } from "./settings.js";

export interface BuiltConcatenation {
  inner: BuiltCode;
  interleaver: Resolved<"interleaver">;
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
  buffer: number;
}

function buildSingle(spec: LinkSpec, outer: BuiltCode): BuiltLink {
  if (spec.outer || spec.inner || spec.interleaver) {
    throw new InputError("A link is a single code, or an outer code, an interleaver and an inner code, but not both.");
  }
  refuseSettings(spec);
  const { n, k } = outer.code;
  return { outer, wordsPerPeriod: 1, channelBitsPerPeriod: n, rate: k / n, latency: 1, buffer: 0 };
}

/** Builds and checks a link. `point` matters only to codes that track the channel. */
export function buildLink(spec: LinkSpec, codes: CodeBuilder, point?: OperatingPoint): BuiltLink {
  if (spec.code) return buildSingle(spec, codes.build(spec.code, spec.directory, point));
  if (!spec.outer || !spec.inner || !spec.interleaver) {
    throw new InputError("A link needs a code, or all of an outer code, an interleaver and an inner code.");
  }
  const interleaver = codes.plugins.resolve("interleaver", spec.interleaver);
  const [outer, inner] = [spec.outer, spec.inner].map((code) => codes.build(code, spec.directory, point));
  const settings = settle(spec, { outer, inner });
  const geometry: Geometry = { outer: outer.code, inner: inner.code };
  const layout = blame(interleaver.plugin, "setup", () => {
    const made = interleaver.plugin.layout(geometry, interleaver.options);
    checkLayout(made, geometry);
    return { outerWords: made.outerWords, slots: made.slots.slice() };
  });
  const cost = layoutCost(layout, geometry);
  const { innerBlocks, rate, latency, buffer } = settings.rounds > 1 ? wholePeriodCost(cost, geometry) : cost;
  const period = { wordsPerPeriod: layout.outerWords, channelBitsPerPeriod: innerBlocks * inner.code.n };
  return { outer, concatenation: { inner, interleaver, layout, settings }, ...period, rate, latency, buffer };
}
