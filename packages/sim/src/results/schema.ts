// The one schema of the results file. Its checks, its JSON Schema and its types follow. Fields that it does not know are kept.

import { z } from "zod";
import { REVISIONS } from "../estimate/revisions.js";
import type { Results } from "../generated/result-types.js";
import { LINK_FIELDS } from "../link/fields.js";
import { POINT_MEASUREMENTS } from "../measure/point-table.js";
import { MAX_SHARDS } from "../options/limits.js";
import type { Takes } from "../options/takes.js";

const count = z.number().min(0).refine(Number.isInteger, "expected a whole number");
const probability = z.number().min(0).max(1);
const probabilities = z.tuple([probability, probability]);
const ends = z.tuple([z.number().nullable(), z.number().nullable()]).optional();

const place = z.object({
  esn0: z.number().optional().describe("Es/N0 in dB, per symbol."),
  ebn0: z.number().optional().describe("Eb/N0 in dB."),
  p: z.number().optional().describe("The channel's probability, in place of `esn0` and `ebn0`."),
});

const totals = z.object({
  periods: count.min(1),
  failedPeriods: count,
  frames: count.min(1),
  frameErrors: count,
  bits: count.min(1),
  bitErrors: count,
  seconds: z.number().min(0).describe("Time spent simulating, summed over threads."),
});

const shard = z.object({ index: z.int().min(0), count: z.int().min(1).max(MAX_SHARDS) });

const segment = z.looseObject({
  seed: z.int(),
  streams: z.int().describe("The version of the random streams."),
  shard,
  from: z.int().min(0).describe("The first batch number of the range."),
  to: z.int().min(0).describe("The batch number after the range."),
  ...totals.shape,
  frameErrorsSquared: count.describe("The sum over periods of the square of each period's frame errors."),
  bitErrorsSquared: count.describe("The same for bit errors."),
  rounds: count.optional().describe("The rounds of a turbo receiver, summed over periods."),
  sums: z
    .record(z.string(), z.union([z.number(), z.array(z.number())]))
    .optional()
    .describe("What else was measured, by name."),
});

const figures = Object.fromEntries(
  POINT_MEASUREMENTS.map(({ figure: { name, isList, doc } }) => [
    name,
    (isList ? z.array(z.number()) : z.number()).optional().describe(doc),
  ]),
);

const point = z.looseObject({
  ...place.shape,
  ...totals.shape,
  fer: probability,
  ber: probability,
  ferInterval: probabilities.describe("95%, with the period as the unit."),
  berInterval: probabilities,
  meanRounds: z.number().min(0).optional().describe("The rounds that a turbo receiver took for a period."),
  ...figures,
  work: z.array(segment).min(1).describe("The stored work that the figures above are summed from."),
  missingShards: z
    .array(z.object({ seed: z.int(), ...shard.shape }))
    .optional()
    .describe("Shards that are absent, or behind the others."),
});

const prediction = z.looseObject({
  ...place.shape,
  fer: probability,
  ber: probability,
  ferInterval: probabilities.describe("95% or more, for the sampling and for what the sample may have missed."),
  berInterval: probabilities,
  method: z
    .enum(Object.keys(REVISIONS))
    .optional()
    .describe("How it was made. One without it is out of date, and a run makes it again."),
  revision: z.int().optional().describe("That of its method."),
  exact: z.literal(true).optional().describe("It was computed from the channel's chain, with no sample."),
  rawBer: probability.optional().describe("The error rate of hard decisions at the channel's output."),
  histogram: z.array(probability).optional().describe("As that of a point."),
  ladder: z.enum(["noise", "tails", "codewords"]).optional().describe("In splitting, the ladder that gave the FER."),
  laddersDisagree: z
    .literal(true)
    .optional()
    .describe("That ladder found far more than the first, which may have missed a floor."),
  hasCollapsed: z
    .literal(true)
    .optional()
    .describe("Its particles fell to a few ancestors, for which the interval was widened."),
  decodes: count.optional().describe("The periods that splitting decoded."),
  replicas: z
    .record(z.string(), z.array(z.array(z.number()).length(7)))
    .optional()
    .describe("What each replica of each ladder found, from which a later run goes on."),
  seed: z.int(),
  blocks: count.describe("The blocks that were simulated."),
  failedBlocks: count.describe("Those of them that had errors, or in splitting whose periods had."),
  replays: count.describe("The words that were made of their error patterns and given to the outer decoder."),
});

const search = z.looseObject({
  target: probability.describe("The error rate that it looked for."),
  precision: z.number().positive().describe("In dB either side."),
  outcome: z
    .enum(["precise", "floor", "always", "limit"])
    .optional()
    .describe(
      'Absent until it has ended. `"floor"`: the rate stays above the target however good the channel. `"always"`: it stays below however bad. `"limit"`: the precision would take more work than is allowed.',
    ),
  cause: z
    .enum(["range", "points"])
    .optional()
    .describe(
      "What the limit was, if not that on work: the end of the channel's range, or the most points that a search adds.",
    ),
});

const verdict = z.looseObject({
  status: z
    .enum(["reached", "above", "below", "unresolved"])
    .describe(
      '`"above"` and `"below"`: every point is on that side of the target. `"unresolved"`: the first point past the target has no errors, so there is nothing to interpolate.',
    ),
  ...place.shape,
  interval: ends.describe(
    "95%, in Es/N0 or p, for the sampling and the interpolation together. An end beyond the sweep is null.",
  ),
  gainEsn0: z.number().optional().describe("Decibels gained over the first curve, if that reached the target too."),
  gainEbn0: z.number().optional(),
  gainInterval: ends.describe("95%, for `gainEbn0`. An end that rests on one beyond a sweep is null."),
  rawBer: probability.optional().describe("The error rate of hard decisions at the channel's output, at that place."),
  netGain: z
    .number()
    .optional()
    .describe("The net coding gain in dB, for a target BER on a channel that does not erase."),
  predicted: z.literal(true).optional().describe("It rests on the curve's predictions, and not on its counts."),
});

function storedAs(takes: Takes): z.ZodType {
  if (typeof takes === "string") return z.string();
  return "least" in takes ? (takes.isWhole ? z.int() : z.number()) : z.enum(takes);
}

const link = z.looseObject({
  ...Object.fromEntries(LINK_FIELDS.map(({ name, takes }) => [name, storedAs(takes).optional()])),
  channel: z.string(),
  memory: z.boolean().optional().describe("The channel has memory, which the intervals allow for."),
});

const spectrumLine = z.object({
  weight: z
    .int()
    .min(0)
    .max(2 ** 24),
  count: count.describe("The codewords of that weight."),
  messageWeight: count.describe("The ones in their messages, summed."),
  frames: count.optional().describe("In a serial join, the words of the outer code that they touch, summed."),
});

const floor = z.looseObject({
  spectrum: z.array(spectrumLine),
  exact: z.boolean().describe("No word up to the last weight can have been missed."),
  frames: count.min(1).describe("The words of a period."),
  bits: count.min(1).describe("Its payload bits."),
  pairwise: z
    .enum(["gaussian", "rayleigh", "flips", "erasures"])
    .describe("The kind of channel, which gives the chance of mistaking one word for another."),
  bitsPerSymbol: z.number().positive(),
});

const curve = z.looseObject({
  id: z.string().describe("The hash of the resolved link, by which stored work is recognised."),
  label: z.string(),
  link,
  varied: z
    .record(z.string(), z.union([z.number(), z.string()]))
    .optional()
    .describe("The value of each path that was varied, such as `outer.iterations`."),
  rate: z.number().positive().describe("Payload bits per channel bit."),
  latency: count.describe("The most blocks that a word spans, or with feedback those of a period."),
  latencyBits: count
    .optional()
    .describe("The same in channel bits, since blocks differ in size. A stored curve may lack it."),
  bitRate: z.number().positive().optional().describe("Channel bits a second, if the run was given them."),
  latencySeconds: z.number().min(0).optional().describe("`latencyBits` over `bitRate`."),
  buffer: count.describe("The most bits that the deinterleaver holds."),
  rawErrors: z
    .enum(["p", "erasures"])
    .optional()
    .describe('What the channel says of itself. `"p"`: its raw BER is p, up to 1/2. `"erasures"`: it erases bits.'),
  points: z.array(point),
  skipped: z.array(place).optional().describe("Points left out because a worse channel gave no errors."),
  unfinished: z.array(place).optional().describe("Points of the sweep that had not ended when the run did."),
  predictions: z.array(prediction).optional(),
  search: search.optional(),
  floor: floor.optional(),
  verdict,
});

const fileRecord = z.looseObject({
  path: z
    .string()
    .describe("From the results file, or from the working directory for results that are in no file. Never absolute."),
  sha256: z.string().describe("The hash of its content, in hexadecimal."),
});

const runRecord = z.looseObject({
  versions: z.record(z.string(), z.string()).describe("Those of the packages and of Node, by name."),
  command: z.string().describe('`"compare"`, `"frontier"` or `"design"`.'),
  experiment: z
    .record(z.string(), z.unknown())
    .describe("The links and settings, as an experiment file has them. Its specs name files by their `path`."),
  shards: z.array(shard).optional().describe("The shards that were run. All those of a set become shard 0 of 1."),
  floors: z.literal(true).optional().describe("The light codewords of each link were found too."),
  files: z.array(fileRecord).describe("The files that its links read."),
  plugins: z
    .array(z.looseObject({ names: z.array(z.string()), files: z.array(fileRecord) }))
    .describe(
      "The plugins that it used and that are not built in, by module. The first file is the module, and the others are what that imports by relative path.",
    ),
  ids: z.array(z.string()).describe("The ids of its curves."),
  continues: z.literal(true).optional().describe("It went on from stored work on those curves."),
});

const made = z.looseObject({
  ...runRecord.shape,
  earlier: z.array(runRecord).optional().describe("The other runs whose work the results hold, the latest first."),
  partial: z.literal(true).optional().describe("They also hold work that did not say what made it."),
});

const results = z.looseObject({
  format: z.literal(1),
  seed: z.int().describe("The seed of the latest run."),
  targetBer: probability,
  targetFer: probability
    .optional()
    .describe("If present, the verdicts are at this frame error rate, and not at `targetBer`."),
  curves: z.array(curve),
  designs: z
    .record(z.string(), z.string())
    .optional()
    .describe("Where the search of each design stands, from which a later run goes on. Its form is private."),
  made: made.optional().describe("What made them. Results from before this field lack it."),
});

/** Format 1 of the results file. */
export const resultsSchema = results.meta({ title: "Polarweave results" }) as z.ZodType as z.ZodType<Results>;

/** The interfaces that generate.js makes of it. */
export const RESULT_TYPES: Record<string, { schema: z.ZodObject; bases?: string[]; doc: string }> = {
  Place: { schema: place, doc: "Where on its axis a point lies." },
  Totals: {
    schema: totals,
    doc: "Counts of payload bits, of words (frames) and of periods, which are the independent trials.",
  },
  Shard: { schema: shard, doc: "The batches whose number is `index` modulo `count`." },
  Segment: {
    schema: segment,
    bases: ["Totals"],
    doc: "The raw counts of a range of batches, in one shard of one seed.",
  },
  Point: {
    schema: point,
    bases: ["Place", "Totals"],
    doc: "One point of a curve. With no errors, `fer` and `ber` are 0 and only the intervals' upper ends say anything.",
  },
  Prediction: {
    schema: prediction,
    bases: ["Place"],
    doc: "Error rates that were computed, and not counted. With 0, only the upper ends say anything.",
  },
  Search: { schema: search, doc: "The search that chose a curve's places." },
  Verdict: {
    schema: verdict,
    bases: ["Place"],
    doc: 'Where a curve reaches the target error rate. The place is interpolated, and given only when `"reached"`.',
  },
  LinkDescription: { schema: link, doc: "A link as text." },
  SpectrumLine: { schema: spectrumLine, doc: "The codewords of one weight." },
  Floor: {
    schema: floor,
    doc: "The light codewords of a link, with what `floorAt` needs to turn them into error rates.",
  },
  Curve: { schema: curve, doc: "The results of one link." },
  FileRecord: { schema: fileRecord, doc: "A file that a run read." },
  RunRecord: { schema: runRecord, doc: "All that is needed to repeat a run." },
  Made: { schema: made, bases: ["RunRecord"], doc: "What made some results: the latest run, and any before it." },
  Results: { schema: results, doc: "What a comparison returns, and what a results file holds." },
};
