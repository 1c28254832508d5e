// Predictions from a channel's chain, against closed forms, a plain walk and figures from another program.
import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const kp4 = (depth) => ({ outer: "rs:standard=kp4", interleaver: `block:depth=${depth}`, inner: "uncoded:n=5440" });
const curveOf = async (link, options, own = []) =>
  (await compare({ plugins: [...PLUGINS, ...own], links: [link], predict: true, ...options })).curves[0];
const predicted = async (link, options, own) => (await curveOf(link, { maxFrames: 1, ...options }, own)).predictions[0];

test.each([
  ["tap=0", 1, 2.675e-16, 1.409e-4, 14.507],
  ["tap=0.5", 1, 1.159e-11, 2.253e-4, 14.985],
  ["tap=1", 1, 2.291e-6, 5.628e-4, 17.113],
  ["tap=1", 4, 6.91e-13, 5.628e-4, 14.858],
  ["tap=1,precode=true", 1, 5.204e-8, 2.816e-4, 15.612],
])("KP4 behind dfe:%s at depth %i has the rates of its error chain", async (options, depth, fer, rawBer, esn0) => {
  const channel = `dfe:${options}`;
  const point = await predicted(kp4(depth), { channel, esn0: 15 });
  expect(point.exact).toBe(true);
  expect(point.fer / fer).toBeCloseTo(1, 2);
  expect(point.rawBer / rawBer).toBeCloseTo(1, 2);
  expect(point.ferInterval[1] / point.ferInterval[0]).toBeLessThan(1.001);
  const { verdict } = await curveOf(kp4(depth), { channel, targetFer: 1.45e-11, maxFrames: 1 });
  expect(Math.abs(verdict.esn0 - esn0)).toBeLessThan(0.01);
});

test.each([0.3, 5e-4, 1e-6, 1e-17])("KP4 on bsc at %d has the binomial histogram", async (p) => {
  const q = -Math.expm1(10 * Math.log1p(-p));
  const logs = [544 * Math.log1p(-q)];
  for (let wrong = 1; wrong <= 544; wrong++)
    logs.push(logs[wrong - 1] + Math.log((((545 - wrong) / wrong) * q) / (1 - q)));
  const tail = logs.slice(16).reduce((sum, log) => sum + Math.exp(log), 0);
  const { histogram, fer } = await predicted({ code: "rs:standard=kp4" }, { channel: "bsc", p });
  expect(fer / tail).toBeCloseTo(1, 6);
  if (p < 0.1)
    for (const [wrong, log] of logs.slice(0, 16).entries()) expect(Math.log(histogram[wrong])).toBeCloseTo(log, 6);
});

test("on independent errors, scattering the bits changes nothing, and the prediction stays exact", async () => {
  const point = await predicted({ ...kp4(1), interleaver: "random:depth=3,unit=1" }, { channel: "bsc", p: 5e-4 });
  expect([point.exact, point.fer.toPrecision(4)]).toEqual([true, "2.793e-8"]);
});

test("no taps predict as awgn does", async () => {
  const [plain, equalised] = await Promise.all(
    ["awgn:modulation=pam4,demapper=maxlog", "dfe:tap=0"].map((channel) => predicted(kp4(2), { channel, esn0: 16 })),
  );
  expect(equalised.fer / plain.fer).toBeCloseTo(1, 4);
});

// Two states, with errors in both, as a user would write them.
const [MOVES, FLIPS] = [
  (p) => [
    [1 - p, p],
    [0.15, 0.85],
  ],
  [1e-3, 0.4],
];
const stepsAt = (p) =>
  MOVES(p).flatMap((row, from) =>
    row.flatMap((move, to) =>
      [0, 1].map((errors) => ({ from, to, errors, chance: move * (errors ? FLIPS[from] : 1 - FLIPS[from]) })),
    ),
  );
const channelWith = (steps) => ({
  kind: "channel",
  name: "own",
  parameter: "p",
  create(p) {
    let state = 0;
    return {
      chain: () => steps(p),
      startPeriod: (random) => (state = Number(random.float() < p / (p + 0.15))),
      transmit: (bits, random) =>
        Float32Array.from(bits, (bit) => {
          const isWrong = random.float() < FLIPS[state];
          state = Number(random.float() < MOVES(p)[state][1]);
          return Boolean(bit) === isWrong ? 4 : -4;
        }),
    };
  },
});

/** The histogram of two words of 15 symbols of 4 bits, by following every set of wrong symbols. */
function plainHistogram(slots, p) {
  const histogram = [0, 0, 0, 0, 0];
  for (const word of [0, 1]) {
    let chances = new Float64Array(2 << 15);
    [chances[0], chances[1]] = [0.15 / (p + 0.15), p / (p + 0.15)];
    for (const slot of slots) {
      const [next, symbol] = [
        new Float64Array(chances.length),
        Math.floor(slot / 60) === word ? 1 << ((slot % 60) >> 2) : 0,
      ];
      for (const { from, to, errors, chance } of stepsAt(p))
        for (let set = 0; set < 1 << 15; set++)
          next[2 * (errors ? set | symbol : set) + to] += chances[2 * set + from] * chance;
      chances = next;
    }
    for (const [i, chance] of chances.entries())
      histogram[Math.min(4, (i >> 1).toString(2).replaceAll("0", "").length)] += chance / 2;
  }
  return histogram;
}

/** Two words and eight bits of padding, where no bit moves further than `reach`. */
function shuffled(reach) {
  const random = createRandom(reach);
  const keyed = Array.from({ length: 128 }, (_, i) => [
    i < 120 ? i + reach * random.float() : 120 * random.float(),
    i < 120 ? i : -1,
  ]);
  return Int32Array.from(
    keyed.sort((a, b) => a[0] - b[0]),
    ([, slot]) => slot,
  );
}

test.each([
  [0, true],
  [6, true],
  [1000, false],
])(
  "a user's channel and a layout that moves bits by %i agree with a plain walk and with counting",
  async (reach, isWhole) => {
    const slots = shuffled(reach);
    const own = [channelWith(stepsAt), { kind: "interleaver", name: "own", layout: () => ({ outerWords: 2, slots }) }];
    const link = { outer: "rs:m=4,n=15,k=9", interleaver: "own", inner: "uncoded:n=32" };
    const deep = await predicted(link, { channel: "own", p: 1e-5 }, own);
    const histogram = plainHistogram(slots, 1e-5);
    if (isWhole) for (const [i, share] of histogram.entries()) expect(deep.histogram[i] / share).toBeCloseTo(1, 9);
    else {
      expect(deep.histogram).toBeUndefined();
      // A few failures have their errors in the parity alone.
      expect(deep.ferInterval[0]).toBeLessThan(histogram[4]);
      expect(deep.ferInterval[1]).toBeGreaterThan(0.97 * histogram[4]);
    }
    expect(deep.ferInterval[1] / deep.ferInterval[0]).toBeLessThan(1.4);
    const { points, predictions } = await curveOf(link, { channel: "own", p: 0.01, minErrors: 3000 }, own);
    for (const measure of ["fer", "ber"])
      expect(Math.abs(Math.log(predictions[0][measure] / points[0][measure]))).toBeLessThan(0.1);
  },
);

test.each([
  [(p) => stepsAt(p).slice(1), /from state 0 add up to/],
  [(p) => stepsAt(p).map((step) => ({ ...step, errors: 2 })), /errors from 0 to 1/],
  [
    () =>
      [0, 1]
        .map((state) => ({ from: state, to: state, errors: 0, chance: 1 }))
        .with(1, { from: 1, to: 1, errors: 1, chance: 1 }),
    /never leads back/,
  ],
  [() => undefined, /must return a list/],
])("a bad chain is refused before any work (%#)", async (steps, cause) => {
  const error = await predicted({ code: "rs:m=4,n=15,k=9" }, { channel: "own", p: 0.01 }, [channelWith(steps)]).catch(
    (caught) => caught,
  );
  expect([error.name, error.message]).toEqual(["InputError", expect.stringMatching(cause)]);
});
