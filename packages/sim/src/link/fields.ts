// The one table of a link's fields. Its public types, its flags, its fields in experiment and results files, its checks
// and its forms on the page follow. Which settings a receiver has, and their defaults, are in its own entry.

import type { LinkSpec, Settings } from "../generated/option-types.js";
import { JOIN_NAMES, RECEIVER_HELP, RECEIVER_NAMES } from "../generated/receiver-names.js";
import { type Field, whole } from "../options/takes.js";
import type { Sweep } from "./sweep.js";

/** A part of a link, or a setting of its receiver. */
export interface LinkField
  extends Field<Exclude<keyof LinkSpec, keyof Sweep | "label" | "channel" | "directory" | "varied">> {
  /** The value that means the same as leaving it out, whatever the codes. A single code may be given it. */
  neutral?: string | number;
  /** Every receiver has this setting. */
  isUniversal?: true;
  /** Stored ids hold this setting even at its default. Any other joins an id only when it is changed. */
  isInEveryId?: true;
}

const part = (name: LinkField["name"], help: string): LinkField => ({ name, takes: "spec", placeholder: "SPEC", help });

/** The fields of a link, in the order in which help and forms show them. */
export const LINK_FIELDS: readonly LinkField[] = [
  part("code", "a single code"),
  part("outer", "the outer code"),
  part("inner", "the inner code"),
  part("interleaver", "the interleaver"),
  {
    ...part("channelInterleaver", "an interleaver between the last code and the channel"),
    usually: "none",
    neutral: "none",
    doc: "An interleaver between the last code and the channel. Its words are that code's blocks, and its default `unit` is the channel's symbol.",
  },
  {
    name: "join",
    takes: JOIN_NAMES,
    placeholder: "KIND",
    help: "serial, parallel for a turbo code, or product",
    usually: "serial",
    neutral: "serial",
    doc: 'How the two codes are joined. The default is `"serial"`. `"parallel"` makes a turbo code, and `"product"` has the outer code in its rows and the inner one in its columns.',
  },
  {
    name: "receiver",
    takes: RECEIVER_NAMES,
    placeholder: "KIND",
    help: RECEIVER_HELP,
    usually: "feedback in a serial join, and else turbo",
    neutral: "feedback",
    isUniversal: true,
    doc: 'What passes between the decoders from round to round: verified words, the default of a serial join, or with `"turbo"` LLRs both ways.',
  },
  {
    name: "handover",
    takes: ["hard", "soft"],
    placeholder: "KIND",
    help: "hard or soft",
    usually: "soft if the inner decoder has soft output",
    isUniversal: true,
    isInEveryId: true,
    doc: 'What the inner decoder gives the outer one. The default is `"soft"` where it has soft output.',
  },
  {
    name: "rounds",
    takes: whole(1, 1000),
    placeholder: "N",
    help: "the most passes of the receiver",
    usually: "in a serial join 1, or 40 for turbo, and else 10",
    neutral: 1,
    isUniversal: true,
    isInEveryId: true,
    doc: "The most passes of the receiver, the first included. In a serial join the default is 1, or 40 for the turbo receiver, and in the others it is 10.",
  },
  {
    name: "steps",
    takes: ["exact", "maxlog"],
    placeholder: "RULE",
    help: "turbo: exact or maxlog",
    usually: "exact",
    neutral: "exact",
    doc: 'Whether the steps of the turbo receiver sum over paths, which is the default, or with `"maxlog"` take the likeliest.',
  },
  {
    name: "damping",
    takes: { least: 0, most: 1, isWhole: false },
    placeholder: "X",
    help: "turbo: scales what each decoder has learnt",
    usually: "serial 0.85, parallel 1, product 0.5; for maxlog 0.7, 0.75, 0.5",
    doc: "The turbo receiver scales what each decoder has learnt by this. The default is 0.85 in a serial join, 1 in a parallel one and 0.5 in a product. With max-log steps the first two are 0.7 and 0.75.",
  },
];

export const LINK_SETTINGS = LINK_FIELDS.filter(({ takes }) => takes !== "spec") as (LinkField &
  Field<keyof Settings>)[];
