import { createRandom } from "@polarweave/core";
import { formatAlist } from "@polarweave/ldpc";
import { expect, test } from "vitest";
import { gaussianTail } from "./closed-forms.js";
import { PAPER_INNER } from "./helpers.js";
import { LINKS } from "./splitting-links.js";
import { predictionOf, split, TRUTHS } from "./splitting-truths.js";

test.each(["uncoded", "repetition", "maximum likelihood"])("%s is covered, and narrowly", async (name) => {
  const [link, truth] = TRUTHS[name];
  let covered = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const { fer, ferInterval } = await predictionOf(link, { seed });
    covered += Number(ferInterval[0] <= truth && truth <= ferInterval[1]);
    expect(Math.max(fer / ferInterval[0], ferInterval[1] / fer)).toBeLessThan(3);
  }
  expect(covered).toBeGreaterThanOrEqual(18);
});

test.each(Object.entries(LINKS))("%s agrees with its count", async (_, link) => {
  const [curve] = (await split(link, { minErrors: 60, maxFrames: 4e6, maxBlocks: 1e6 })).curves;
  const [[count], [{ fer, ferInterval }]] = [curve.points, curve.predictions];
  expect([count.fer < 1e-3, ferInterval[1] / ferInterval[0] < 3]).toEqual([true, true]);
  expect(Math.abs(Math.log(fer / count.fer))).toBeLessThan(Math.log(1.6));
});

test("the paper's polar code meets the floor of its 16 words of weight 16", async () => {
  const { fer, esn0 } = await predictionOf({ code: PAPER_INNER, ebn0: 9 });
  const floor = 16 * gaussianTail(Math.sqrt(32 * 10 ** (esn0 / 10)));
  expect([fer > 0.9 * floor, fer < 3 * floor]).toEqual([true, true]);
});

test("an LDPC matrix with one light codeword planted in it gets its floor", async () => {
  const [n, weight, random] = [240, 10, createRandom("planted")];
  const rows = Array.from({ length: n / 2 }, () => []);
  // The first columns are the corners of a prism, and its edges are checks, so they add up to nothing.
  const edges = [0, 1, 2, 3, 4].flatMap((i) => [
    [i, (i + 1) % 5],
    [5 + i, 5 + ((i + 1) % 5)],
    [i, i + 5],
  ]);
  for (const [row, ends] of edges.entries()) rows[row].push(...ends);
  for (let column = weight; column < n; column++) {
    const chosen = [];
    for (const { row } of rows
      .map((row) => ({ row, rank: row.length + random.float() }))
      .sort((a, b) => a.rank - b.rank))
      if (chosen.length < 3 && chosen.every((other) => !other.some((bit) => row.includes(bit)))) chosen.push(row);
    for (const row of chosen) row.push(column);
  }
  const files = { "h.alist": formatAlist({ columns: n, rows }) };
  const link = { code: "ldpc:file=h.alist,rule=minsum,schedule=layered,iterations=20", esn0: 5 };
  const { ferInterval } = await predictionOf(link, { files, maxBlocks: 3e5 });
  const floor = gaussianTail(Math.sqrt(2 * weight * 10 ** 0.5));
  expect([ferInterval[0] >= 0.99 * floor, Number.isFinite(ferInterval[1] / floor)]).toEqual([true, true]);
});
