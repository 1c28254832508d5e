import { checkLayout, type Geometry, InputError, type Layout, type OperatingPoint } from "@polarweave/core";
import { layoutCost, type Resolved, wholePeriodCost } from "@polarweave/core/internal";
import { blame } from "../plugins/blame.js";
import type { BuiltCode, CodeBuilder } from "./codes.js";
import type { LinkSpec } from "./spec.js";

const MAX_ROUNDS = 1000;

export interface BuiltConcatenation {
  inner: BuiltCode;
  interleaver: Resolved<"interleaver">;
  layout: Layout;
  handover: "hard" | "soft";
  rounds: number;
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

function checkReceiver(
  { handover, rounds = 1 }: LinkSpec,
  outer: BuiltCode,
  inner: BuiltCode,
): Pick<BuiltConcatenation, "handover" | "rounds"> {
  if (handover !== undefined && handover !== "hard" && handover !== "soft") {
    throw new InputError(`The hand-over is "hard" or "soft", not "${handover}".`);
  }
  if (handover === "soft" && !inner.code.softOutput) {
    throw new InputError(
      `Soft hand-over needs an inner decoder with soft output, such as belief propagation, and ${inner.text} has none.`,
    );
  }
  if (!Number.isInteger(rounds) || rounds < 1 || rounds > MAX_ROUNDS) {
    throw new InputError(`rounds must be a whole number from 1 to ${MAX_ROUNDS}, but is ${rounds}.`);
  }
  if (rounds > 1 && !outer.code.verifies) {
    throw new InputError(
      `More than one round needs an outer code that verifies its words, by checks or a CRC, and ${outer.text} does not.`,
    );
  }
  if (rounds > 1 && !inner.code.acceptsKnown) {
    throw new InputError(
      `More than one round needs an inner decoder that accepts known bits, and ${inner.text} does not.`,
    );
  }
  return { handover: handover ?? (inner.code.softOutput ? "soft" : "hard"), rounds };
}

function buildSingle(spec: LinkSpec, outer: BuiltCode): BuiltLink {
  if (spec.outer || spec.inner || spec.interleaver) {
    throw new InputError("A link is a single code, or an outer code, an interleaver and an inner code, but not both.");
  }
  if ((spec.rounds ?? 1) !== 1 || spec.handover) {
    throw new InputError("Rounds and hand-over belong to a concatenation, not to a single code.");
  }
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
  const receiver = checkReceiver(spec, outer, inner);
  const geometry: Geometry = { outer: outer.code, inner: inner.code };
  const layout = blame(interleaver.plugin, "setup", () => {
    const made = interleaver.plugin.layout(geometry, interleaver.options);
    checkLayout(made, geometry);
    return { outerWords: made.outerWords, slots: made.slots.slice() };
  });
  const cost = layoutCost(layout, geometry);
  const { innerBlocks, rate, latency, buffer } = receiver.rounds > 1 ? wholePeriodCost(cost, geometry) : cost;
  const period = { wordsPerPeriod: layout.outerWords, channelBitsPerPeriod: innerBlocks * inner.code.n };
  return { outer, concatenation: { inner, interleaver, layout, ...receiver }, ...period, rate, latency, buffer };
}
