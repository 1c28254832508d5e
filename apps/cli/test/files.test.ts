import { readdirSync, readFileSync } from "node:fs";
import { createRandom, InputError } from "@polarweave/core";
import { parseResults, resultsSchema } from "@polarweave/sim/internal";
import { encodings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { parseExperiment } from "../src/experiment/read.js";
import { experimentSchema } from "../src/experiment/schema.js";
import { parseTrace } from "../src/trace.js";
import { countsOf, sandbox } from "./helpers.js";

const { run, json, read, write } = sandbox();
const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url), "utf8");

test.each([
  ["experiment", experimentSchema],
  ["results", resultsSchema],
])("the published JSON Schema of %s files is up to date", async (name, schema) => {
  const text = `${JSON.stringify(z.toJSONSchema(schema, { io: "input" }), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(`../schemas/${name}.schema.json`);
});

describe("files of format 1", () => {
  // The fixtures stand for users' stored files. They are never edited or made again.
  test("open whole, and their work is recognised and not redone", async () => {
    for (const name of readdirSync(new URL("./fixtures", import.meta.url))) write(name, fixture(name));
    const stored = JSON.parse(fixture("format-1.results.json"));
    expect(parseResults(fixture("format-1.results.json"))).toEqual(stored);
    const results = await json("compare format-1.experiment.yaml --out format-1.results.json");
    expect(results.curves.map(({ id }) => id)).toEqual(
      stored.curves.slice(0, results.curves.length).map(({ id }) => id),
    );
    const workOf = ({ curves }) => curves.map(({ points }) => points.map(({ work }) => work));
    expect(workOf(JSON.parse(read("format-1.results.json")))).toEqual(workOf(stored));
  });

  test("have the counts that the same random streams give today", async () => {
    const results = await json("compare format-1.experiment.yaml");
    expect(countsOf(results)).toEqual(
      countsOf(JSON.parse(fixture("format-1.results.json"))).slice(0, results.curves.length),
    );
  });

  test("when damaged, give results or a clear error", () => {
    expect(unexpectedErrors(fixture("format-1.results.json"), createRandom("fuzz"), parseResults, InputError)).toEqual(
      [],
    );
  });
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
    ["[".repeat(100000), /./],
    ["#".repeat(2 ** 20 + 1), /past the limit/],
  ])("with a fault is refused, naming the key (%#)", (text, cause) => {
    expect(() => parseExperiment(text)).toThrow(cause);
    expect(() => parseExperiment(text)).toThrow(InputError);
  });

  test("when damaged, gives an experiment or a clear error", () => {
    expect(unexpectedErrors(TEXT, createRandom("fuzz"), parseExperiment, InputError)).toEqual([]);
  });
});

describe("a trace", () => {
  const TEXT = [
    "[metadata]",
    "title=Made up",
    "#  Es/N0 | Eb/N0 ||      FRA |  BE |  FE |      BER |      FER ||    ET/RT",
    "#   (dB) |  (dB) ||          |     |     |          |          || (hhmmss)",
    "   -3.00 |  0.00 ||      200 | 900 | 100 | 4.50e-02 | 5.00e-01 || 00h00'00",
    "#  -2.00 |  1.00 ||      900 | 700 | 100 | 7.78e-03 | 1.11e-01 || 00h00'00",
    "   -1.00 |  2.00 || 3.68e+08 |  40 |   8 | 1.09e-09 | 2.17e-08 || 01h00'00 x",
  ].join("\n");

  test("is read by its columns' names", () => {
    expect(parseTrace(TEXT)).toEqual({
      title: "Made up",
      points: [
        { esn0: -3, ebn0: 0, frames: 200, frameErrors: 100, ber: 0.045 },
        { esn0: -1, ebn0: 2, frames: 3.68e8, frameErrors: 8, ber: 1.09e-9 },
      ],
    });
    expect(() => parseTrace(TEXT.slice(0, -30))).toThrow(/line 7: the row is truncated/);
    expect(unexpectedErrors(TEXT, createRandom("fuzz"), parseTrace, InputError)).toEqual([]);
  });

  test("is drawn over our results", async () => {
    write("trace.txt", TEXT);
    await json("compare --code tanner --ebn0 0,1 --out ours.json");
    expect((await run("plot ours.json trace.txt --y fer --plot both.svg")).status).toBe(0);
    expect(read("both.svg")).toMatch(/Frame error rate[\s\S]*>tanner<[\s\S]*>AFF3CT: Made up</);
    expect((await run("plot ours.json --x p --plot both.svg")).stderr).toMatch(/only against ebn0 or esn0/);
  });
});
