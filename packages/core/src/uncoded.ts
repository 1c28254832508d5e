import { z } from "zod";
import type { Arena } from "./batch/arena.js";
import { codeFromBatch } from "./batch/code-from-batch.js";
import { type BatchCodec, ROW_BYTES, tilesFor, WORD_BYTES } from "./batch/contract.js";
import { knownBitPinner, loadTileKernel } from "./batch/tiles.js";
import { type CodePlugin, defineCode } from "./plugin.js";

function bindUncoded(arena: Arena, n: number): BatchCodec {
  const kernel = loadTileKernel(arena);
  const pin = knownBitPinner(arena, n, [...Array(n).keys()]);
  return {
    refillsLanes: false,
    encode(messages, codewords, frames) {
      arena.bytes.copyWithin(codewords, messages, messages + tilesFor(frames) * n * WORD_BYTES);
    },
    decode(llrs, out, frames, known) {
      const rows = tilesFor(frames) * n;
      if (known) pin(llrs, frames, known);
      kernel.decide(llrs, out.bits, rows);
      if (out.llrs) arena.bytes.copyWithin(out.llrs, llrs, llrs + rows * ROW_BYTES);
    },
  };
}

/** The plugin `uncoded`: n bits, sent as they are. */
export const uncoded: CodePlugin<{ n: number }, undefined> = defineCode({
  name: "uncoded",
  summary: "No code: bits are sent as they are",
  revision: 1,
  options: z.object({
    n: z
      .int()
      .min(1)
      .max(2 ** 18)
      .default(1024)
      .describe("bits a frame"),
  }),
  create: ({ n }) =>
    codeFromBatch({ n, k: n, correlated: [], softOutput: true, acceptsKnown: true }, (arena) => bindUncoded(arena, n)),
});
