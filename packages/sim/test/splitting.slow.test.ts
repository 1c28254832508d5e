import { createRandom } from "@polarweave/core";
import { formatAlist } from "@polarweave/ldpc";
import { expect, test } from "vitest";
import { compare, frontier } from "../dist/index.js";
import { gaussianTail } from "./closed-forms.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";
import { LINKS } from "./splitting-links.js";
import { predictionOf, split, TRUTHS } from "./splitting-truths.js";

test.each(["uncoded", "repetition", "maximum likelihood"])("%s is covered, and narrowly", async (name) => {
  const [link, truth] = TRUTHS[name];
  let covered = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const { fer, ferInterval } = await predictionOf(link, { seed });
    covered += Number(ferInterval[0] <= truth && truth <= ferInterval[1]);
    expect(Math.max(fer / ferInterval[0], ferInterval[1] / fer)).toBeLessThan(3);
  }
  expect(covered).toBeGreaterThanOrEqual(9);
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
  const [n, weight, random] = [240, 4, createRandom("planted")];
  const rows = Array.from({ length: n / 2 }, () => []);
  // The first columns are the corners of a tetrahedron, and its edges are checks, so they add up to nothing.
  const edges = [0, 1, 2].flatMap((i) => [1, 2, 3].slice(i).map((j) => [i, j]));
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
  const link = { code: "ldpc:file=h.alist,rule=minsum,schedule=layered,iterations=20", esn0: 7 };
  const { fer, ferInterval } = await predictionOf(link, { files, maxBlocks: 2e6 });
  const floor = gaussianTail(Math.sqrt(2 * weight * 10 ** 0.7));
  expect(ferInterval[0] / floor).toBeGreaterThan(0.99);
  expect([ferInterval[1] / fer < 3, fer / floor < 10]).toEqual([true, true]);
});

const MODULES = ["polar", "channels"].map((name) => new URL(`../../${name}/dist/index.js`, import.meta.url).href);

test("a failure that needs one huge sample is found", async () => {
  // It is a repetition code, but one very wrong first sample makes it fail. Noise everywhere never leads there.
  const [n, esn0, knee] = [64, -1, 5.5];
  const snr = 10 ** (esn0 / 10);
  const brittle = {
    kind: "code",
    name: "brittle",
    create: () => ({
      n,
      k: 1,
      encode: ([bit]) => new Uint8Array(n).fill(bit),
      decode(llrs) {
        const sum = llrs.reduce((total, llr) => total + llr, 0);
        const isUpset = Math.sign(sum) * llrs[0] < 4 * snr - knee * Math.sqrt(8 * snr);
        return { bits: Uint8Array.of(Number(sum < 0 !== isUpset)) };
      },
    }),
  };
  const found = await predictionOf({ code: "brittle", esn0 }, { plugins: [...PLUGINS, brittle], maxBlocks: 2e6 });
  const [truth, [low, high]] = [gaussianTail(knee), found.ferInterval];
  expect([low < truth && truth < high, high / low < 100]).toEqual([true, true]);
});

test("threads and a resumed run give the same figures, and another seed gives others", async () => {
  const link = { code: "polar:n=16,k=8", esn0: [7, 8] };
  const figures = async (options) => (await split(link, options)).curves[0].predictions;
  const alone = await figures();
  expect(await figures({ plugins: MODULES, threads: 3 })).toEqual(alone);
  expect(await figures({ from: await split(link, { maxBlocks: 3e5 }) })).toEqual(alone);
  expect((await figures({ seed: 2 }))[0].fer).not.toBe(alone[0].fer);
});

test("a search and a frontier turn to splitting where counting cannot reach", async () => {
  const [notices, code] = [[], "conv:k=2,poly=7/5"];
  const options = { plugins: PLUGINS, channel: "awgn", targetFer: TRUTHS["maximum likelihood"][1], precision: 0.1 };
  const { curves } = await compare({ ...options, links: [{ code }], onNotice: (text) => notices.push(text) });
  const { interval, predicted } = curves[0].verdict;
  expect([interval[0] < 7 && 7 < interval[1], interval[1] - interval[0] < 0.2, predicted]).toEqual([true, true, true]);
  expect(notices).toEqual([expect.stringMatching(/so it is predicted/), expect.stringMatching(/cannot rule out/)]);

  const links = [{ outer: code, interleaver: "block:depth=1", inner: "uncoded:n=8", handover: "soft" }];
  const { best } = await frontier({ ...options, links, maxLatency: 1 });
  expect([best.predicted, Math.abs(best.esn0 - 7) < 0.1]).toEqual([true, true]);
});

test("splitting closes an interval that a limit on counting leaves open", async () => {
  const [link, truth] = [{ code: "conv:k=2,poly=7/5" }, 2 * gaussianTail(Math.sqrt(20)) + gaussianTail(Math.sqrt(24))];
  const options = { plugins: PLUGINS, channel: "awgn", targetFer: truth, maxFrames: 2e5 };
  const { verdict } = (await compare({ ...options, links: [link] })).curves[0];
  const [[low, high], esn0] = [verdict.interval, 10 * Math.log10(2)];
  expect([verdict.predicted, low < esn0 && esn0 < high, high - low < 1]).toEqual([true, true, true]);
});
