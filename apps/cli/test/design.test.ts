import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, read } = sandbox();
const CODES = "--join parallel --outer conv:k=40,feedback=13,poly=15";

test("an exported interleaver has the spectrum that was reported, and a stored search goes on", async () => {
  const command = `design --find interleaver ${CODES} --interleaver qpp:f1=3,f2=10 --out search.json`;
  const found = await json(`${command} --tries 400 --export table.csv --plot design.svg`);
  expect((await json(`distance ${CODES} --interleaver table:file=table.csv`)).spectrum).toEqual(found.after.spectrum);
  expect(read("design.svg")).toMatch(/FER before[\s\S]*FER after/);
  expect((await run(`${command} --tries 1`)).stdout).toContain(found.conclusion);
});

test("an exported information set reads back", async () => {
  const command = "design --find information-set --code polar:n=16,k=4,informationSet=8..11 --target-fer 0.02";
  const found = await json(`${command} --tries 1 --precision 0.2 --export set.csv`);
  expect(found.conclusion).toMatch(/a new information set gained/);
  expect((await json("inspect --code polar:n=16,k=4,file=set.csv")).informationSet).toEqual(found.informationSet);
});
