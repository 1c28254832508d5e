import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, read, path } = sandbox();
const EXAMPLE = "polar:n=16,k=8,construction=bec,design=0.2";

test("a link shows its costs, and exports and draws its layout", async () => {
  const facts = await json("inspect --interleaver cbi --export cbi.csv --plot cbi.png");
  expect(facts).toMatchObject({
    outerWords: 37,
    innerBlocks: 101,
    padding: 729,
    latency: 101,
    correlatedPairs: 0,
    slots: { length: 6464 },
  });
  const rows = read("cbi.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
  expect(rows.map(([, , word, bit]) => (word < 0 ? -1 : word * 155 + bit))).toEqual(facts.slots);
  expect(readFileSync(path("cbi.png")).subarray(1, 4).toString()).toBe("PNG");
});

test("a polar code shows its sets and its design point, and its export reads back", async () => {
  const sets = { informationSet: [7, 9, 10, 11, 12, 13, 14, 15], correlatedSet: [11, 13, 14, 15] };
  expect((await run(`inspect --code ${EXAMPLE} --export set.csv`)).stdout).toMatch(
    /design point +0.2 erasure probability/,
  );
  expect(await json("inspect --code polar:n=16,k=8,file=set.csv")).toMatchObject({ n: 16, k: 8, ...sets });
});

test("an LDPC code shows its rank and girth, and its export reads back", async () => {
  const facts = { n: 155, k: 64, columns: 155, checks: 93, rank: 91, edges: 465, girth: 8 };
  expect(await json("inspect --code tanner --export tanner.alist")).toMatchObject(facts);
  expect(await json("inspect --code ldpc:file=tanner.alist")).toMatchObject(facts);
  expect((await run("inspect --code ldpc:file=tanner.alist --export tanner.alist")).stderr).toMatch(/is also an input/);
});

test("the coupling of the paper's Table I is the 0.751 that enumeration gives", async () => {
  const { columns, frames } = await json(
    `coupling --code ${EXAMPLE} --channel bec --p 0.2 --max-frames 2e6 --plot coupling.svg`,
  );
  expect(frames).toBeGreaterThanOrEqual(2e6);
  expect(columns.find(({ column }) => column === 9).rows).toEqual([9, 11, 13, 15]);
  for (const { interval } of columns.filter(({ column }) => [9, 10, 12].includes(column))) {
    expect(interval[0]).toBeLessThan(0.751);
    expect(interval[1]).toBeGreaterThan(0.751);
    expect(interval[1] - interval[0]).toBeLessThan(0.03);
  }
  expect(columns.at(-1)).toMatchObject({ column: 15, coefficient: null });
  expect(read("coupling.svg")).toContain("Correlation between bit errors");
});
