import { WIDEST_LLR } from "@polarweave/core/internal";
import { z } from "zod";

/** How to decode an LDPC code. Decoding stops as soon as every check is satisfied. */
export interface DecoderOptions {
  /** Sum-product (the default) or min-sum. */
  rule?: "spa" | "minsum";
  /** All checks at once (the default), or one after another in the matrix's order. */
  schedule?: "flooding" | "layered";
  /** The most iterations. The default is 50. */
  iterations?: number;
  /** Min-sum multiplies each magnitude by this. The default is 1. */
  scale?: number;
  /** Min-sum subtracts this from each magnitude, before scaling. The default is 0. */
  offset?: number;
  /** With `"auto"`, the default, min-sum decoding of many frames may use 16-bit integers. `"float"` rules that out. */
  arithmetic?: "auto" | "float";
  /** Decodes in fixed point, with LLRs of this width, up to 16. It needs min-sum. */
  bits?: number;
  /** How many of those bits lie after the point. The default is half of `bits` - 2, rounded down. */
  fraction?: number;
}

/** How to send fewer bits than a matrix has columns. */
export interface TrimOptions {
  /** This many message bits, the last ones, are fixed at 0 and not sent. */
  shorten?: number;
  /** Columns that are not sent, counted from 0: numbers, or text such as `"0..53/100"`. */
  puncture?: string | readonly number[];
}

const trimSchema = z.object({
  shorten: z.int().min(0).default(0).describe("message bits, the last ones, that are fixed at 0 and not sent"),
  puncture: z.coerce.string().optional().describe("columns that are not sent, from 0, such as 0..53/100"),
});

export type TrimSettings = z.output<typeof trimSchema>;

const decoderSchema = z.object({
  rule: z.enum(["spa", "minsum"]).default("spa").describe("sum-product or min-sum"),
  schedule: z.enum(["flooding", "layered"]).default("flooding").describe("all checks at once, or one after another"),
  iterations: z.int().min(1).max(10000).default(50).describe("the most iterations"),
  scale: z.number().gt(0).max(1).default(1).describe("minsum: multiplies each magnitude"),
  offset: z.number().min(0).max(100).default(0).describe("minsum: is subtracted from each magnitude"),
  arithmetic: z
    .enum(["auto", "float"])
    .default("auto")
    .describe("auto lets minsum use 16-bit integers where they lose nothing"),
  bits: z.int().min(2).max(WIDEST_LLR).optional().describe("fixed point: the width of an LLR, with its sign"),
  fraction: z.int().min(0).optional().describe("fixed point: the bits after the point; by default half of bits - 2"),
});

export type DecoderSettings = z.output<typeof decoderSchema>;

/** The options of any LDPC code, wherever its matrix is from. */
export const codeSchema = z.object({ ...trimSchema.shape, ...decoderSchema.shape });
