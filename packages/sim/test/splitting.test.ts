import { expect, test } from "vitest";
import { compare, frontier } from "../dist/index.js";
import { gaussianTail } from "./closed-forms.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";
import { expectTruth, predictionOf, split, TRUTHS } from "./splitting-truths.js";

const MODULES = ["polar", "channels"].map((name) => new URL(`../../${name}/dist/index.js`, import.meta.url).href);

test.each(Object.entries(TRUTHS))("%s has its closed form near 1e-12", async (_, [link, truth]) => {
  expectTruth(await predictionOf(link), truth);
});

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

test.each([
  [{ code: "tanner", channel: "bec" }, /splitting needs awgn or fading/],
  [{ outer: "tanner", interleaver: "block:depth=400", inner: PAPER_INNER, rounds: 2 }, /past splitting's limit/],
])("%j is refused at once, with the reason", async (link, reason) => {
  await expect(split(link, { method: undefined, predict: true })).rejects.toThrow(reason);
});
