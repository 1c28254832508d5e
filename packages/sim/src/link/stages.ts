// A link is a list of stages, in the order in which a message passes through them, and the settings of its receiver.
// It takes three forms, which differ only in what they hold for each kind of stage: built (plan/built-link.ts), as plain data
// for workers (blueprint.ts), and bound to a worker's memory (engine/bound-link.ts).
import type { Settings } from "../generated/option-types.js";

/** A single code has the role `outer`. */
export type Stage<OfCode, OfInterleaver, OfChannel> =
  | (OfCode & { kind: "code"; role: "outer" | "inner" })
  | (OfInterleaver & { kind: "interleaver"; role: "interleaver" | "channelInterleaver" })
  | (OfChannel & { kind: "channel"; role: "channel" });

type AnyStage = Stage<unknown, unknown, unknown>;
type OfKind<S, Kind> = Extract<S, { kind: Kind }>;

export interface Link<S extends AnyStage> {
  stages: readonly S[];
  /** Present in a concatenation. */
  settings?: Settings;
}

/** What a concatenation adds to its outer code. */
export interface ConcatenationOf<S> {
  interleaver: OfKind<S, "interleaver">;
  inner: OfKind<S, "code">;
  settings: Settings;
}

export const stagesOf = <S extends AnyStage, Kind extends S["kind"]>(link: Link<S>, kind: Kind): OfKind<S, Kind>[] =>
  link.stages.filter((stage): stage is OfKind<S, Kind> => stage.kind === kind);

/** The outer code, or the only one. */
export const outerOf = <S extends AnyStage>(link: Link<S>): OfKind<S, "code"> => stagesOf(link, "code")[0];

/** The code next to the channel. */
export const lastCodeOf = <S extends AnyStage>(link: Link<S>): OfKind<S, "code"> =>
  stagesOf(link, "code").toReversed()[0];

/** The interleaver between the last code and the channel, if there is one. */
export const channelInterleaverOf = <S extends AnyStage>(link: Link<S>): OfKind<S, "interleaver"> | undefined =>
  stagesOf(link, "interleaver").find(({ role }) => role === "channelInterleaver");

/** For a link that has one, as all that are simulated do. */
export const channelOf = <S extends AnyStage>(link: Link<S>): OfKind<S, "channel"> => stagesOf(link, "channel")[0];

export function concatenationOf<S extends AnyStage>(link: Link<S>): ConcatenationOf<S> | undefined {
  const { settings } = link;
  return settings && { interleaver: stagesOf(link, "interleaver")[0], inner: lastCodeOf(link), settings };
}
