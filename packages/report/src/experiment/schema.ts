import type { LinkSpec, RunSettings, Sweep } from "@polarweave/sim";
import { type Field, RUN_OPTIONS, type Takes } from "@polarweave/sim/fields";
import { z } from "zod";
import { LINK_FLAGS } from "./link-fields.js";
import { LATENCY_READER, readerFor, type ValueReader } from "./values.js";
import type { Vary } from "./vary.js";

/** YAML reads 1_000 as text, and people quote numbers, so both are taken. */
function numeric<Value>(
  { read }: ValueReader<Value>,
  expected: string,
  check: (value: Value | number) => boolean,
): z.ZodType {
  return z
    .union([z.number(), z.string()], `expected ${expected}`)
    .transform((value) => (typeof value === "string" ? read(value) : value))
    .refine(check, `expected ${expected}`);
}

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

/** The simulator checks the upper limits. */
function writtenAs(takes: Takes): z.ZodType {
  const reader = readerFor(takes) as ValueReader;
  if (takes === "spec") return spec;
  if (takes === "flag") return z.boolean("expected true or false");
  if (takes === "rate") return numeric(reader, "a number between 0 and 1", (value) => value > 0 && value < 1);
  if (takes === "latency")
    return numeric(
      LATENCY_READER,
      LATENCY_READER.expected,
      (value) => typeof value === "string" || (Number.isInteger(value) && value >= 0),
    );
  if (takes === "duration" || takes === "bitRate") return numeric(reader, reader.expected, (value) => value > 0);
  if (!("least" in takes)) return z.enum(takes);
  const { least, isWhole, unit } = takes;
  if (unit) return numeric(reader, `a positive number of ${unit}`, (value) => value > 0);
  return numeric(
    reader,
    `a ${isWhole ? "whole " : ""}number from ${least}`,
    (value) => value >= least && (!isWhole || Number.isInteger(value)),
  );
}

const shapeOf = (fields: readonly Field[]): Record<string, z.ZodType> =>
  Object.fromEntries(
    fields.map(({ name, takes, help, usually }) => [
      name,
      writtenAs(takes)
        .optional()
        .describe(usually ? `${help} (default: ${usually})` : help),
    ]),
  );

const vary = z
  .record(
    z.string(),
    z
      .union([text, z.array(text)], "expected a list, or start:step:stop")
      .transform((values) => [values].flat().join(",")),
    "expected a mapping of paths to values, as in outer.iterations: [5, 10, 20]",
  )
  .describe("makes one link for each value of each path, such as outer.iterations or rounds");

export const linkSchema = z.strictObject({
  label: text.optional(),
  ...shapeOf(LINK_FLAGS),
  ...setting,
  varied: z.array(z.string()).optional().describe("paths whose values its label and its curve are to name"),
});

/** Format 1 of the experiment file. */
export const experimentSchema = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal(1, "this version reads only format 1. Update Polarweave").optional(),
    title: text.optional().describe("the plot's title"),
    plugins: z.array(z.string()).optional().describe("files, relative to this one, or installed packages"),
    ...setting,
    ...shapeOf(RUN_OPTIONS),
    vary: vary.optional(),
    links: z.array(linkSchema, "expected a list of links").min(1, "expected at least one link"),
  })
  .meta({ title: "Polarweave experiment" });

/** Links, and the settings of their run. A concatenation gets the paper's codes, and no interleaver, where it names none. */
export interface Experiment extends Sweep, RunSettings, Pick<LinkSpec, "channel"> {
  title?: string;
  /** Files, relative to the experiment's, or installed packages. */
  plugins?: string[];
  /** Makes one link of each for each value of each path. */
  vary?: Vary;
  links: LinkSpec[];
}
