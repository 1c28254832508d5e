import { expect, test } from "vitest";
import { distance } from "../dist/index.js";

const plugins = ["convolutional", "interleavers", "ldpc"].map(
  (name) => new URL(`../../${name}/dist/index.js`, import.meta.url).href,
);
const lte = (k: number, f1: number, f2: number) => {
  const code = `conv:k=${k},feedback=13,poly=15`;
  return { join: "parallel" as const, outer: code, inner: code, interleaver: `qpp:f1=${f1},f2=${f2}` };
};

test("LTE's code at k = 128 has its known spectrum", async () => {
  const { exact, spectrum } = await distance({ plugins, link: lte(128, 15, 32), maxWeight: 24 });
  expect(exact).toBe(true);
  expect(spectrum.map((line) => Object.values(line).join("/")).join(" ")).toBe(
    "16/1/2 18/1/2 19/1/1 20/2/4 21/55/163 22/2/4 23/7/21 24/8/18",
  );
});

test("at k = 6144 the distance is a bound", async () => {
  expect(await distance({ plugins, link: lte(6144, 263, 480) })).toMatchObject({ distance: 26, exact: false });
});

test("the Tanner code has 1,023 words of weight 20, on any number of threads", async () => {
  const options = { plugins, link: { code: "tanner" }, maxWeight: 20 };
  const found = await distance({ ...options, threads: 1 });
  expect(found.spectrum).toMatchObject([{ weight: 20, count: 1023 }]);
  expect(await distance({ ...options, threads: 3 })).toEqual(found);
});
