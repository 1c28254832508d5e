import { createRandom, InputError } from "@polarweave/core";
import { resultsSchema } from "@polarweave/sim/internal";
import { encodings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { experimentSchema } from "../src/experiment/schema.js";
import { parseExperiment } from "../src/index.js";

test.each([
  ["experiment", experimentSchema],
  ["results", resultsSchema],
])("the published JSON Schema of %s files is up to date", async (name, schema) => {
  const text = `${JSON.stringify(z.toJSONSchema(schema, { io: "input" }), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(`../../../apps/cli/schemas/${name}.schema.json`);
});

describe("an experiment", () => {
  const TEXT =
    "esn0: -5:0.5:-4\nmaxFrames: 1e6\nmaxTime: 1h30m\nlinks:\n  - interleaver: block:depth=16\n    rounds: 2\n";
  const VALUES = {
    esn0: "-5:0.5:-4",
    maxFrames: 1e6,
    maxTime: 5400,
    links: [{ interleaver: "block:depth=16", rounds: 2 }],
  };

  test.each([
    ...encodings(TEXT),
    ["JSON", JSON.stringify(VALUES)],
    ["JSON with a comment and a null", `// notes\n${JSON.stringify({ ...VALUES, title: null })}`],
    ["YAML 1.1", `%YAML 1.1\n---\n${TEXT}`],
    ["JSON with tabs", JSON.stringify(VALUES, null, "\t")],
  ])("is read as %s", (_, content) => {
    expect(parseExperiment(content)).toEqual(VALUES);
  });

  test.each([
    [TEXT.replace("maxFrames", "max-frames"), /line 2: max-frames: there is no such key. Did you mean "maxFrames"/],
    [TEXT.replace("rounds: 2", "rounds: 1/2"), /line 6: links\[0\].rounds: expected a whole number/],
    [TEXT.replace("interleaver", "interlever"), /line 5: links\[0\].interlever.*Did you mean "interleaver"/],
    [`${TEXT}esn0: 1\n`, /line 7: .*unique/],
    [`format: 2\nnovelty: 1\n${TEXT}`, /format: .*Update Polarweave/],
    ["links: [{ code: polar:n=8,k=4 }]", /k=4: .*put a spec in quotes/],
    ["seed: 1\n", /links: expected a list of links/],
    ["", /a mapping/],
    ["[".repeat(100000), /line 1: .*nested too deeply/],
    ["#".repeat(2 ** 20 + 1), /past the limit/],
  ])("with a fault is refused, naming the key (%#)", (text, cause) => {
    expect(() => parseExperiment(text)).toThrow(cause);
    expect(() => parseExperiment(text)).toThrow(InputError);
  });

  test("when damaged, gives an experiment or a clear error", () => {
    expect(unexpectedErrors(TEXT, createRandom("fuzz"), parseExperiment, InputError)).toEqual([]);
  });
});
