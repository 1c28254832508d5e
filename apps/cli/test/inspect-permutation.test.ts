import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { json, read } = sandbox();
const inspect = (k: number, rest: string) =>
  json(`inspect --outer uncoded:n=${k} --inner uncoded:n=${k} --interleaver ${rest}`);
const pointsIn = (file: string) =>
  [...read(file).matchAll(/<g class="mark-symbol.*?<\/g>/g)].map(([marks]) => marks.split("<path").length - 1);

test("a permutation of one word shows its spread and contention, is drawn, and reads back", async () => {
  // Takeshita's polynomials of maximum spread reach √(2k).
  const facts = await inspect(128, "qpp:f1=15,f2=32 --plot p.svg --export p.csv");
  expect(facts).toMatchObject({ spread: 16, contentionFree: [2, 4, 8, 16, 32, 64] });
  expect(pointsIn("p.svg")).toEqual([128]);
  expect((await inspect(128, "table:file=p.csv")).slots).toEqual(facts.slots);
  expect(await inspect(128, "random:depth=2")).not.toHaveProperty("spread");
});

test("a long permutation is drawn as a sample and one part", async () => {
  await inspect(40000, "none --plot long.svg");
  expect(pointsIn("long.svg")).toEqual([9000, 5000]);
});
