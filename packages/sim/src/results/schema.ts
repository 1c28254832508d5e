import { z } from "zod";
import { LINK_FIELDS, type Takes } from "../link/fields.js";
import type { Results } from "./types.js";

export const MAX_SHARDS = 10000;

const count = z.number().min(0).refine(Number.isInteger, "expected a whole number");
const probability = z.number().min(0).max(1);
const interval = z.tuple([probability, probability]).describe("95%, with the period as the unit");
const shard = { index: z.int().min(0), count: z.int().min(1).max(MAX_SHARDS) };

const place = {
  esn0: z.number().optional().describe("Es/N0 in dB"),
  ebn0: z.number().optional().describe("Eb/N0 in dB"),
  p: z.number().optional().describe("the channel's probability, in place of esn0 and ebn0"),
};

const totals = {
  periods: count.min(1),
  failedPeriods: count,
  frames: count.min(1),
  frameErrors: count,
  bits: count.min(1),
  bitErrors: count,
  seconds: z.number().min(0).describe("time spent simulating, summed over threads"),
};

const segment = z.looseObject({
  seed: z.int(),
  streams: z.int().describe("the version of the random streams"),
  shard: z.object(shard).describe("only batches whose number is index modulo count"),
  from: z.int().min(0).describe("the first batch number of the range"),
  to: z.int().min(0).describe("the batch number after the range"),
  ...totals,
  frameErrorsSquared: count.describe("the sum over periods of the square of each period's frame errors"),
  bitErrorsSquared: count.describe("the same for bit errors"),
  rounds: count.optional().describe("the rounds of a turbo receiver, summed over periods"),
});

const point = z.looseObject({
  ...place,
  ...totals,
  fer: probability,
  ber: probability,
  ferInterval: interval,
  berInterval: interval,
  meanRounds: z.number().min(0).optional().describe("the rounds that a turbo receiver took for a period"),
  work: z.array(segment).min(1).describe("the raw counts that the other figures follow from"),
  missingShards: z.array(z.object({ seed: z.int(), ...shard })).optional(),
});

const certainty = z.tuple([probability, probability]).describe("95% or more");

const prediction = z.looseObject({
  ...place,
  fer: probability,
  ber: probability,
  ferInterval: certainty,
  berInterval: certainty,
  method: z.enum(["patterns"]).optional().describe("how it was made"),
  revision: z.int().optional().describe("of that method"),
  seed: z.int(),
  blocks: count.describe("the blocks that were simulated"),
  failedBlocks: count,
  replays: count.describe("the words that were given to the outer decoder"),
});

const search = z.looseObject({
  target: probability,
  precision: z.number().positive().describe("in dB either side"),
  outcome: z.enum(["precise", "floor", "always", "limit"]).optional(),
  cause: z.enum(["range", "points"]).optional().describe("what the limit was, if not that on work"),
});

const ends = z.tuple([z.number().nullable(), z.number().nullable()]).optional();

function storedAs(takes: Takes): z.ZodType {
  if (takes === "spec") return z.string();
  return "least" in takes ? (takes.isWhole ? z.int() : z.number()) : z.enum(takes);
}

const linkFields = Object.fromEntries(LINK_FIELDS.map(([name, { takes }]) => [name, storedAs(takes).optional()]));

const curve = z.looseObject({
  id: z.string().describe("the hash of the resolved link"),
  label: z.string(),
  link: z.looseObject({
    ...linkFields,
    channel: z.string(),
    memory: z.boolean().optional().describe("the channel has memory"),
  }),
  rate: z.number().positive().describe("payload bits per channel bit"),
  latency: count.describe("the most blocks that a word spans"),
  latencyBits: count.optional().describe("the same in channel bits"),
  buffer: count.describe("the most bits that the deinterleaver holds"),
  points: z.array(point),
  skipped: z.array(z.object(place)).optional().describe("points left out because a worse channel gave no errors"),
  unfinished: z.array(z.object(place)).optional().describe("points of the sweep that had not ended when the run did"),
  predictions: z.array(prediction).optional().describe("error rates that were computed, and not counted"),
  search: search.optional().describe("the search that chose the places"),
  verdict: z.looseObject({
    status: z.enum(["reached", "above", "below", "unresolved"]),
    ...place,
    interval: ends,
    gainEsn0: z.number().optional(),
    gainEbn0: z.number().optional(),
    gainInterval: ends,
    predicted: z.literal(true).optional().describe("it rests on predictions"),
  }),
});

/** Format 1 of the results file. Fields that it does not know are kept. */
export const resultsSchema: z.ZodType<Results> = z
  .looseObject({
    format: z.literal(1),
    seed: z.int(),
    targetBer: probability,
    targetFer: probability.optional().describe("the target of the verdicts, in place of targetBer"),
    curves: z.array(curve),
  })
  .meta({ title: "Polarweave results" });
