import { MAX_CODE_LENGTH, WIDEST_LLR } from "@polarweave/core/internal";
import { z } from "zod";

export const MAX_LENGTH = 65536;

/** By default, for the decoders that iterate. */
export const ITERATIONS = { bp: 60, scan: 1 };

/** How to build a polar code. Only `k`, and `n` or `sent`, are required. */
export interface PolarOptions {
  /** The length of the mother code: a power of two, up to 65,536. The default is the least that holds `sent`, or for `"pw"` that of 5G. */
  n?: number;
  /** The bits that are sent, of any number. The default is `n`. If it is given, `"pw"` has 5G's sub-block interleaver. */
  sent?: number;
  /** How `n` bits become `sent`. By default as in 5G: repeat if it is more, puncture up to rate 7/16, and else shorten. */
  match?: "auto" | "shorten" | "puncture" | "repeat";
  /** Payload bits. A CRC comes on top. */
  k: number;
  /** How the bit channels are ranked. The default is `"ga"`, the Gaussian approximation. */
  construction?: "ga" | "tal-vardy" | "bec" | "pw";
  /**
   * Es/N0 in dB, or for `"bec"` an erasure probability. The default, `"auto"`, is where SC's estimated frame error
   * rate is 1e-3.
   */
  design?: "auto" | number;
  /** The indices of u that are not frozen, in place of a construction: k of them, and one for each CRC bit. */
  informationSet?: readonly number[];
  /** Whether the message appears in the codeword, at the information set. The default is false. */
  systematic?: boolean;
  /** Successive cancellation (the default), belief propagation, list decoding or soft cancellation. */
  decoder?: "sc" | "bp" | "scl" | "scan";
  /** The check-node rule. The default is `"exact"` for `"bp"` and `"scan"`, and `"minsum"` otherwise. */
  rule?: "minsum" | "exact";
  /** The most iterations of `"bp"`, 60 by default, or the iterations of `"scan"`, 1 by default. */
  iterations?: number;
  /** The list size of `"scl"`, up to 32. The default is 8. */
  list?: number;
  /** A CRC by name, such as `"crc32"`, or as a polynomial and its width, such as `"0x1021/16"`. */
  crc?: string;
  /** With `"scl"` and a CRC: try SC first, and use the list only if the CRC fails. The default is false. */
  adaptive?: boolean;
  /** With `"auto"`, the default, min-sum SC and list decoding of many frames may use 16-bit integers. `"float"` rules that out. */
  arithmetic?: "auto" | "float";
  /** Decodes in fixed point, with LLRs of this width, up to 16. It needs `"sc"` or `"scl"`, and min-sum. */
  bits?: number;
  /** How many of those bits lie after the point. The default is half of `bits` - 2, rounded down. */
  fraction?: number;
}

/** What a file may leave unsaid. Each is told from the content unless it is given. */
export const fileSchema = z.object({
  order: z.enum(["natural", "bit-reversed"]).optional().describe("file: whether the bits of each index are reversed"),
  base: z.literal([0, 1]).optional().describe("file: what the first index is called"),
  set: z.enum(["information", "frozen"]).optional().describe("file: which positions a set lists"),
  variable: z.coerce.string().optional().describe("file: the list's name, if it holds several"),
});

const fields = z.object({
  n: z
    .int()
    .min(1)
    .max(MAX_LENGTH, `past the limit of ${MAX_LENGTH}`)
    .refine((n) => (n & (n - 1)) === 0, "must be a power of two, such as 128 or 256; sent gives any other length")
    .optional()
    .describe("block length, a power of two; by default it follows from sent"),
  k: z.int().min(1).describe("payload bits; a CRC comes on top"),
  sent: z
    .int()
    .min(1)
    .max(MAX_CODE_LENGTH, `past the limit of ${MAX_CODE_LENGTH}`)
    .optional()
    .describe("bits that are sent, of any number"),
  match: z
    .enum(["auto", "shorten", "puncture", "repeat"])
    .default("auto")
    .describe("how n bits become sent; auto is as in 5G"),
  construction: z.enum(["ga", "tal-vardy", "bec", "pw"]).default("ga").describe("how the bit channels are ranked"),
  design: z
    .union([z.enum(["auto", "track"]), z.number()], "expected auto, track or a number")
    .default("auto")
    .describe("Es/N0 in dB, or an erasure probability for bec; track redesigns at every point"),
  informationSet: z.coerce
    .string()
    .optional()
    .describe("indices of u, such as 7/11/13..15, in place of a construction"),
  file: z.string().optional().describe("a reliability order or an information set, in place of a construction"),
  ...fileSchema.shape,
  systematic: z.boolean().default(false).describe("whether the message appears in the codeword"),
  decoder: z
    .enum(["sc", "bp", "scl", "scan"])
    .default("sc")
    .describe("successive cancellation, belief propagation, list or soft cancellation"),
  rule: z
    .enum(["minsum", "exact"])
    .optional()
    .describe("check-node rule; by default exact for bp and scan, else minsum"),
  iterations: z.int().min(1).max(10000).optional().describe("of bp at most, 60 by default, or of scan, 1 by default"),
  list: z.int().min(1).max(32).default(8).describe("list size of scl"),
  crc: z.coerce.string().optional().describe("a name such as crc32, or polynomial/width such as 0x1021/16"),
  adaptive: z.boolean().default(false).describe("scl with a CRC: use the list only where sc fails the CRC"),
  arithmetic: z
    .enum(["auto", "float"])
    .default("auto")
    .describe("auto lets sc and scl use 16-bit integers where they lose nothing"),
  bits: z.int().min(2).max(WIDEST_LLR).optional().describe("fixed point: the width of an LLR, with its sign"),
  fraction: z.int().min(0).optional().describe("fixed point: the bits after the point; by default half of bits - 2"),
});

/** A link's id leaves out what is at its default, so the default of `iterations` is dropped however it was given. */
export const optionsSchema = fields.overwrite((settings) =>
  settings.iterations === ITERATIONS[settings.decoder === "scan" ? "scan" : "bp"]
    ? { ...settings, iterations: undefined }
    : settings,
);

export type Settings = z.output<typeof optionsSchema>;
