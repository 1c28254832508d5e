import type { Code } from "@polarweave/core";
import type { DecoderOutput } from "@polarweave/core/internal";
import type { Settings } from "../../generated/option-types.js";
import type { BoundLink, Concatenation } from "../bound-link.js";
import type { Monitor } from "../monitor.js";
import type { Signal } from "../signal.js";

/** Makes messages of what the channel gives. It is built from a BoundLink, and has no way to what was sent. */
export interface Receiver {
  /** The message of each word of the last batch, and whether it was verified. */
  readonly decoded: DecoderOutput;
  /** The rounds that the periods of the last batch took in all, if it counts them. */
  readonly rounds?: number;
  receive(signal: Signal, monitor: Monitor): void;
}

/** The two codes of a concatenation, each with its spec as text and the options that the spec gives. */
export type Codes = Record<"outer" | "inner", { code: Code; text: string; given: Record<string, unknown> }>;

/** What a receiver needs and does, in one kind of join. */
export interface ReceiverRules {
  /** What its decoders tell each other. */
  passes: "verified words" | "LLRs";
  /** The settings that it has, with their defaults. */
  defaults(codes: Codes, given: Partial<Settings>): Omit<Settings, "receiver">;
  /** What it needs of the codes that they lack. */
  objection(settings: Settings, codes: Codes): string | undefined;
  /** What the user should know of how it treats these codes. */
  notices?(codes: Codes, settings: Settings): string[];
  /** Whether no word leaves it before the whole period has arrived, which is then its latency. */
  waitsForPeriod(settings: Partial<Settings>): boolean;
  /** What a curve's label says of it. `varies` tells whether the links of the run differ in a setting. */
  label(settings: Partial<Settings>, varies: (name: keyof Settings) => boolean): (string | false)[];
}

/** A receiver of the serial join. */
export interface ReceiverKind extends ReceiverRules {
  /** Follows its name in help. */
  help: string;
  create(link: BoundLink, concatenation: Concatenation): Receiver;
}
