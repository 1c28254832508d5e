import type { Budget, LinkSpec, Sweep } from "@polarweave/sim";
import type { Takes } from "@polarweave/sim/internal/fields";
import { z } from "zod";
import { LINK_FLAGS } from "./link-fields.js";
import { DURATION_HINT, readDuration, readNumber } from "./values.js";

/** YAML reads 1_000 as text, and people quote numbers, so both are taken. */
function numeric(
  read: (text: string) => number,
  expected: string,
  check: (value: number) => boolean,
): z.ZodType<number, number | string> {
  return z
    .union([z.number(), z.string()], `expected ${expected}`)
    .transform((value) => (typeof value === "string" ? read(value) : value))
    .refine(check, `expected ${expected}`);
}

const whole = (least: number): z.ZodType<number, number | string> =>
  numeric(readNumber, `a whole number from ${least}`, (value) => Number.isInteger(value) && value >= least);

const rate = numeric(readNumber, "a number between 0 and 1", (value) => value > 0 && value < 1);

const text = z.union([z.string(), z.number(), z.boolean()], "expected text").transform(String);

const spec = z.union(
  [z.string().min(1), z.looseObject({ name: z.string() })],
  "expected name:key=value,key=value, or a mapping with a name",
);

const range = z
  .union(
    [z.string(), z.number(), z.array(z.union([z.number(), z.string()]))],
    "expected start:step:stop, a number or a list of numbers",
  )
  .transform((value) => [value].flat().join(","));

const setting = {
  channel: spec.optional().describe("the channel; awgn by default"),
  esn0: range.optional().describe("Es/N0 in dB"),
  ebn0: range.optional().describe("Eb/N0 in dB"),
  p: range.optional().describe("the probability of bec or bsc"),
};

function writtenAs(takes: Takes): z.ZodType {
  if (takes === "spec") return spec;
  if (!("least" in takes)) return z.enum(takes);
  return takes.isWhole
    ? whole(takes.least)
    : numeric(readNumber, `a number from ${takes.least}`, (value) => value >= takes.least);
}

export const linkSchema = z.strictObject({
  label: text.optional(),
  ...Object.fromEntries(LINK_FLAGS.map(({ name, takes, help }) => [name, writtenAs(takes).optional().describe(help)])),
  ...setting,
});

/** Format 1 of the experiment file. */
export const experimentSchema = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal(1, "this version reads only format 1. Update Polarweave").optional(),
    title: text.optional().describe("the plot's title"),
    plugins: z.array(z.string()).optional().describe("files, relative to this one, or installed packages"),
    ...setting,
    minErrors: whole(1).optional().describe("failed periods that end a point"),
    maxFrames: whole(1).optional().describe("words that end a point"),
    maxTime: numeric(readDuration, DURATION_HINT, (value) => value > 0)
      .optional()
      .describe("ends the whole run"),
    maxBlocks: whole(1).optional().describe("the most blocks that a prediction simulates"),
    targetBer: rate.optional(),
    targetFer: rate.optional().describe("in place of targetBer"),
    precision: numeric(readNumber, "a positive number of dB", (value) => value > 0)
      .optional()
      .describe("adds points until each verdict is within this many dB"),
    predict: z.boolean("expected true or false").optional().describe("also predict the error rates"),
    maxLatency: whole(0).optional().describe("the budget of a frontier, in blocks"),
    maxBuffer: whole(0).optional().describe("the budget of a frontier, in bits"),
    seed: whole(0).optional(),
    links: z.array(linkSchema, "expected a list of links").min(1, "expected at least one link"),
  })
  .meta({ title: "Polarweave experiment" });

/** Links, and the settings of their run. A concatenation gets the paper's codes, and no interleaver, where it names none. */
export interface Experiment extends Sweep, Budget, Pick<LinkSpec, "channel"> {
  title?: string;
  /** Files, relative to the experiment's, or installed packages. */
  plugins?: string[];
  minErrors?: number;
  maxFrames?: number;
  /** In seconds. */
  maxTime?: number;
  maxBlocks?: number;
  targetBer?: number;
  targetFer?: number;
  precision?: number;
  predict?: boolean;
  seed?: number;
  links: LinkSpec[];
}
