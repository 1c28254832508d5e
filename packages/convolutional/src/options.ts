import { z } from "zod";

const MAX_MESSAGE = 2 ** 18;

/** How to build a convolutional code. Only `k` is required. */
export interface ConvolutionalOptions {
  /** Message bits in a frame. */
  k: number;
  /** The generators, in octal and in the order of sending, with the top bit on the newest input. The default is `"171/133"`. */
  poly?: string;
  /** The feedback polynomial, in octal. It makes the code recursive, with the message bit sent before the generators'. */
  feedback?: string;
  /** The outputs to complement: a flag for each, such as `"01"` for CCSDS, or their numbers from 0, such as `"1"`. */
  invert?: string;
  /** Which output bits are sent, as a pattern that repeats, such as `"111001"`. */
  keep?: string;
  /** The puncturing of DVB-S, in place of `keep`. */
  rate?: "1/2" | "2/3" | "3/4" | "5/6" | "7/8";
  /** A tail to state 0 (the default), the same state at both ends, or no tail. */
  ending?: "zero" | "tail-biting" | "none";
  /** The most likely codeword (the default), or an LLR for each bit. */
  decoder?: "viterbi" | "bcjr";
  /** Whether `"bcjr"` sums over paths (the default) or takes the best. */
  rule?: "exact" | "minsum";
  /** With `"auto"`, the default, Viterbi decoding and max-log steps of many frames may use 16-bit integers. `"float"` rules that out. */
  arithmetic?: "auto" | "float";
}

export const optionsSchema = z.object({
  k: z.int().min(1).max(MAX_MESSAGE, `past the limit of ${MAX_MESSAGE}`).describe("message bits in a frame"),
  poly: z
    .string()
    .default("171/133")
    .describe("octal generators, in the order of sending; top bit on the newest input"),
  feedback: z
    .string()
    .optional()
    .describe("an octal polynomial that makes it recursive; the message bit is sent first"),
  invert: z.string().optional().describe("a flag for each output to complement, such as 01 for CCSDS"),
  keep: z.string().optional().describe("a repeating pattern of the output bits that are sent, such as 111001"),
  rate: z.enum(["1/2", "2/3", "3/4", "5/6", "7/8"]).optional().describe("the puncturing of DVB-S, in place of keep"),
  ending: z
    .enum(["zero", "tail-biting", "none"])
    .default("zero")
    .describe("a tail to state 0, the same state at both ends, or no tail"),
  decoder: z.enum(["viterbi", "bcjr"]).default("viterbi").describe("the most likely codeword, or an LLR for each bit"),
  rule: z.enum(["exact", "minsum"]).default("exact").describe("bcjr: sums over paths, or takes the best"),
  arithmetic: z
    .enum(["auto", "float"])
    .default("auto")
    .describe("auto lets viterbi and max-log steps use 16-bit integers where they lose nothing"),
});

export type Settings = z.output<typeof optionsSchema>;
