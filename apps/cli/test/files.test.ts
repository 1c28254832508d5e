import { createRandom, InputError } from "@polarweave/core";
import { parseMatrix } from "@polarweave/ldpc";
import { resultsSchema } from "@polarweave/sim/internal";
import { encodings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { parseExperiment } from "../src/experiment/read.js";
import { experimentSchema } from "../src/experiment/schema.js";
import { parseTrace } from "../src/trace.js";
import { sandbox } from "./helpers.js";

const { run, json, read, write, copyFixtures } = sandbox();
copyFixtures();

test.each([
  ["experiment", experimentSchema],
  ["results", resultsSchema],
])("the published JSON Schema of %s files is up to date", async (name, schema) => {
  const text = `${JSON.stringify(z.toJSONSchema(schema, { io: "input" }), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(`../schemas/${name}.schema.json`);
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

  const [HEADING, , FIRST, , LAST] = TEXT.split("\n").slice(2);
  const SECOND = FIRST.replace("-3.00 |  0.00", "-2.00 |  1.00");
  function readTrace(...lines) {
    const notices = [];
    const runs = parseTrace(lines.join("\n"), (notice) => notices.push(notice));
    return [runs.map(({ points }) => points.map(({ ebn0 }) => ebn0)), notices.join(" ")];
  }

  test("is read by its columns' names", () => {
    const points = [
      { esn0: -3, ebn0: 0, frames: 200, frameErrors: 100, ber: 0.045 },
      { esn0: -1, ebn0: 2, frames: 3.68e8, frameErrors: 8, ber: 1.09e-9 },
    ];
    expect(parseTrace(TEXT, () => {})).toEqual([{ title: "Made up", points }]);
    expect(unexpectedErrors(TEXT, createRandom("fuzz"), readTrace, InputError)).toEqual([]);
  });

  test.each([
    ["a second heading", [HEADING, FIRST, SECOND, HEADING, LAST], [[0, 1], [2]], /2 runs/],
    [
      "a sweep that starts again",
      [HEADING, FIRST, LAST, FIRST, SECOND],
      [
        [0, 2],
        [0, 1],
      ],
      /2 runs/,
    ],
    ["one point run three times", [HEADING, FIRST, FIRST, FIRST], [[0], [0], [0]], /3 runs/],
    ["reports of progress", [HEADING, `${FIRST} *`, `${FIRST} *`, FIRST, `${SECOND} *`], [[0, 1]], /^$/],
    ["a last row cut in its first cell", [HEADING, FIRST, "  -2."], [[0]], /line 3 is cut short/],
    [
      "a run that was killed, then another",
      [HEADING, FIRST, SECOND.slice(0, 40), HEADING, LAST],
      [[0], [2]],
      /line 3 is cut short/,
    ],
    [
      "a heading behind a cut row",
      [HEADING, FIRST, SECOND.slice(0, 40) + HEADING, LAST],
      [[0], [2]],
      /line 3 is cut short/,
    ],
    ["a row that is commented out", [TEXT], [[0, 2]], /line 6 is commented out/],
  ])("with %s keeps every whole row, and says what it did", (_, lines, runs, notice) => {
    expect(readTrace(...lines)).toEqual([runs, expect.stringMatching(notice)]);
  });

  test("with a damaged row is refused", () => {
    expect(() => readTrace(HEADING, FIRST.replace("-3.00", "l.00"), LAST)).toThrow(/line 2: Es\/N0 is "l.00"/);
  });

  test.each([
    ["two-runs.txt", /run 1<[\s\S]*run 2</, /2 runs/],
    ["cut-short.txt", />AFF3CT: cut-short.txt</, /line 6 is cut short/],
  ])("such as %s is drawn, with a notice", async (name, legend, notice) => {
    expect(await run(`plot ${name} --plot trace.svg`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(notice),
    });
    expect(read("trace.svg")).toMatch(legend);
    expect(readTrace(read(name))[0].flat()).toHaveLength(name === "two-runs.txt" ? 6 : 3);
  });

  test("is drawn over our results", async () => {
    write("trace.txt", TEXT);
    await json("compare --code tanner --ebn0 0,1 --out ours.json");
    expect((await run("plot ours.json trace.txt --y fer --plot both.svg")).status).toBe(0);
    expect(read("both.svg")).toMatch(/Frame error rate[\s\S]*>tanner<[\s\S]*>AFF3CT: Made up</);
    expect((await run("plot ours.json --x p --plot both.svg")).stderr).toMatch(/only against ebn0 or esn0/);
  });
});

describe("inspect reads, and says how,", () => {
  const HALF_OF_16 = { informationSet: [7, 9, 10, 11, 12, 13, 14, 15] };
  const from = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

  test.each([
    ["polar:n=16,k=8,file=tied.pc", HALF_OF_16, /most reliable first/],
    ["polar:n=16,k=8,file=frozen-from-1.txt", HALF_OF_16, /frozen set, counted from 1/],
    ["polar:n=16,k=8,file=numpy-scalars.txt", HALF_OF_16, /the information set/],
    [
      "polar:n=64,k=32,file=bit-reversed.txt",
      { informationSet: [15, 23, ...from(26, 31), 38, 39, ...from(41, 47), ...from(49, 63)] },
      /reversed/,
    ],
    ["ldpc:file=rows-first.alist", { n: 20, k: 11 }, /alist.*stored transposed/],
    ["ldpc:file=dashes.txt,lift=7", { checks: 21, edges: 112 }, /shifts.*a dash/],
  ])("%s", async (code, facts, account) => {
    const found = await json(`inspect --code ${code}`);
    expect(found).toMatchObject(facts);
    expect(found.reading.join(" ")).toMatch(account);
  });

  test.each([
    ["octave-two-matrices.txt", /variable H is read, and not G/],
    ["triplets.csv", /list of entries[\s\S]*count from 1/],
    ["matlab-sparse.txt", /list of entries/],
    ["booleans.txt", /dense matrix/],
    ["with-source.json", /variable H is read, and not source/],
    ["row-lists.txt", /columns of each row[\s\S]*count from 0/],
  ])("the Hamming code in %s", async (name, account) => {
    const { stdout } = await run(`inspect --code ldpc:file=${name} --export ${name}.alist`);
    expect(stdout).toMatch(account);
    expect(parseMatrix(read(`${name}.alist`))).toEqual(parseMatrix("1101100\n1011010\n0111001"));
  });

  test("the files of a link", async () => {
    expect((await run("inspect --outer ldpc:file=triplets.csv")).stdout).toMatch(
      /how the outer file is read +it is a list/,
    );
  });
});
