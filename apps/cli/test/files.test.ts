import { parseMatrix } from "@polarweave/ldpc";
import { parseTrace } from "@polarweave/report";
import { describe, expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, read, write, copyFixtures } = sandbox();
copyFixtures();

describe("a trace", () => {
  test.each([
    ["two-runs.txt", /run 1<[\s\S]*run 2</, /2 runs/],
    ["cut-short.txt", />AFF3CT: cut-short.txt</, /line 6 is cut short/],
  ])("such as %s is drawn, with a notice", async (name, legend, notice) => {
    expect(await run(`plot ${name} --plot trace.svg`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(notice),
    });
    expect(read("trace.svg")).toMatch(legend);
    expect(parseTrace(read(name), () => {}).flatMap(({ points }) => points)).toHaveLength(
      name === "two-runs.txt" ? 6 : 3,
    );
  });

  test("is drawn over our results", async () => {
    write("trace.txt", `title=Made up\n${read("cut-short.txt")}`);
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
