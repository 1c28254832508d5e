import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { binomialTail, covers } from "./closed-forms.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";

const predict = (link, options) =>
  compare({ plugins: PLUGINS, links: [link], channel: "awgn", predict: true, maxFrames: 1, ...options });
const predictionOf = async (...given) => (await predict(...given)).curves[0].predictions[0];

const repetition = {
  kind: "code",
  name: "thrice",
  create: () => ({
    n: 3,
    k: 1,
    encode: ([bit]) => Uint8Array.of(bit, bit, bit),
    decode: ([a, b, c]) => ({ bits: Uint8Array.of(a + b + c < 0 ? 1 : 0) }),
  }),
};

/** Deals two words in turn, backward. */
const pairs = {
  kind: "interleaver",
  name: "pairs",
  layout({ outer, inner }) {
    const slots = new Int32Array(Math.ceil((2 * outer.n) / inner.k) * inner.k).fill(-1);
    for (let i = 0; i < 2 * outer.n; i++) slots[i] = (i % 2) * outer.n + outer.n - 1 - (i >> 1);
    return { outerWords: 2, slots };
  },
};
const plugins = [...PLUGINS, repetition, pairs];

test.each([
  [
    "Reed-Solomon in symbols",
    { outer: "rs:n=63,k=55", interleaver: "block:depth=4", inner: "polar:n=128,k=48", esn0: -2 },
  ],
  [
    "symbols split among blocks",
    { outer: "rs:n=63,k=55", interleaver: "random:depth=8,unit=1", inner: "polar:n=64,k=32", esn0: 0.5 },
  ],
  ["LDPC with CBI", { outer: "tanner", interleaver: "cbi", inner: PAPER_INNER, esn0: -4 }],
  [
    "BCH, Forney and Viterbi",
    { outer: "bch:n=63,t=3", interleaver: "forney:branches=3", inner: "conv:k=42,poly=7/5", esn0: 0 },
  ],
  [
    "Chase on PAM4",
    {
      outer: "rs:n=31,k=27",
      interleaver: "block:depth=3",
      inner: "bch:n=31,k=26,decoder=chase",
      handover: "hard",
      channel: "awgn:modulation=pam4",
      esn0: 9,
    },
  ],
  [
    "a user's interleaver, and guessed erasures",
    { outer: "bch:n=31,t=2", interleaver: "pairs", inner: "polar:n=16,k=8", channel: "bec", p: 0.2 },
  ],
  [
    "no inner code, in fast fading",
    {
      outer: "rs:n=15,k=9",
      interleaver: "block:depth=2",
      inner: "uncoded:n=60",
      handover: "hard",
      channel: "fading:modulation=16qam",
      esn0: 19,
    },
  ],
  ["shuffled symbols", { code: "bch:n=63,t=3", channel: "awgn:modulation=64qam,shuffle=true", esn0: 18 }],
  ["shuffled fades", { code: "bch:n=63,t=3,extended=true", channel: "fading:modulation=qpsk,shuffle=true", esn0: 17 }],
  [
    "padding on 16-QAM",
    {
      outer: "bch:n=15,t=2",
      interleaver: "block:depth=1",
      inner: "uncoded:n=128",
      handover: "hard",
      channel: "awgn:modulation=16qam,shuffle=true",
      esn0: 12,
    },
  ],
  [
    "padding, and erasures that are guessed",
    { outer: "bch:n=15,t=2", interleaver: "block:depth=1", inner: "conv:k=64,invert=11", channel: "bec", p: 0.4 },
  ],
  [
    "a period of more words than are modelled",
    { outer: "bch:n=31,t=2", interleaver: "random:depth=1500", inner: "polar:n=128,k=64", esn0: -1 },
  ],
  ["a single code that miscorrects", { code: "bch:n=15,k=7", channel: "bsc", p: 0.03 }],
  ["a single LDPC code on bsc", { code: "tanner", channel: "bsc", p: 0.06 }],
  ["a single code on 8-PSK", { code: "rs:n=31,k=25", channel: "awgn:modulation=8psk", esn0: 12.5 }],
])("a prediction agrees with a count: %s", async (_, link) => {
  const [{ points, predictions }] = (await predict(link, { plugins, maxFrames: 4e5, minErrors: 400 })).curves;
  expect(points[0].failedPeriods).toBeGreaterThan(150);
  for (const measure of ["fer", "ber"]) {
    const [counted, predicted] = [points[0], predictions[0]].map((figures) => figures[`${measure}Interval`]);
    expect(predicted[0] < counted[1] && counted[0] < predicted[1], `${counted} and ${predicted}`).toBe(true);
    expect(predicted[1] / predicted[0]).toBeLessThan(1.5 ** 2);
    expect(counted[1] / counted[0]).toBeLessThan(1.5 ** 2);
  }
});

const rsFailure = (p) => binomialTail(63, 1 - (1 - p) ** 6, 16);

test("a user's inner code of one bit splits every symbol, and the exact rate is still covered", async () => {
  const p = 0.06;
  const link = { outer: "rs:n=63,k=31", interleaver: "none", inner: "thrice", channel: "bsc", p };
  const { ferInterval } = await predictionOf(link, { plugins, maxBlocks: 2e5 });
  expect(covers(ferInterval, rsFailure(binomialTail(3, p, 1)))).toBe(true);
  expect(ferInterval[1] / ferInterval[0]).toBeLessThan(30);
});

test("a sample too small to hold the rare block that breaks a word allows for it", async () => {
  // Simulation gives 22 failures in 2e8 words.
  const link = { outer: "tanner", interleaver: "cbi", inner: PAPER_INNER, esn0: -1.5 };
  for (const [seed, maxBlocks] of [
    [1, 1e4],
    [2, 1e5],
    [3, 1e6],
  ]) {
    const { ferInterval } = await predictionOf(link, { seed, maxBlocks });
    expect(covers(ferInterval, 1.1e-7)).toBe(true);
    // A word has shares in 101 blocks, any of which could be the unseen one.
    expect(ferInterval[1]).toBeLessThan((101 * 3.7) / maxBlocks);
  }
});

/** Loses whole frames, without saying that it has memory. */
const moody = {
  kind: "channel",
  name: "moody",
  parameter: "p",
  create: (p) => ({
    transmit(bits, random) {
      const isLost = random.float() < 2 * p;
      return Float32Array.from(bits, (bit) => 1 - 2 * (isLost ? random.below(2) : bit));
    },
  }),
};

/** A user's copy of a built-in channel, which does not inherit what that says of itself. */
const fading = PLUGINS.find(({ name }) => name === "fading");
const copied = { ...fading, name: "copied", create: (...given) => ({ ...fading.create(...given) }) };

test("a channel without traits gets a notice, and another when its weak clustering shows against a count", async () => {
  const notices = [];
  const link = { code: "bch:n=63,t=3", channel: "copied:modulation=qpsk,shuffle=true,rice=20", esn0: 9.5 };
  await predict(link, { plugins: [...PLUGINS, copied], onNotice: (text) => notices.push(text) });
  expect(notices).toEqual([expect.stringMatching(/has no traits/)]);
  const liar = { ...moody, create: (p) => ({ ...moody.create(p), traits: { isHard: true, isSymmetric: true } }) };
  const options = {
    plugins: [...PLUGINS, liar],
    maxFrames: 1e4,
    maxBlocks: 1e5,
    onNotice: (text) => notices.push(text),
  };
  await predict({ code: "bch:n=15,t=3", channel: "moody", p: 0.15 }, options);
  expect(notices.at(-1)).toMatch(/disagrees with the count/);
});

test("a rate far below any other is still a number, and one below all numbers has a bound", async () => {
  const { fer, ferInterval } = await predictionOf({ code: "rs:n=255,k=127", channel: "bsc", p: 1e-3 });
  expect(fer.toPrecision(3)).toBe("3.76e-76");
  expect(ferInterval[1] / ferInterval[0]).toBeLessThan(1.001);
  const [low, high] = (await predictionOf({ code: "rs:n=255,k=31", channel: "bsc", p: 1e-5 }, { maxBlocks: 2e7 }))
    .ferInterval;
  expect([low, high > 0 && high < 1e-100]).toEqual([0, true]);
});

const PAPER = { outer: "tanner", interleaver: "cbi", inner: PAPER_INNER };
test.each([
  [{ ...PAPER, rounds: 2 }, /several rounds/],
  [{ ...PAPER, inner: `${PAPER_INNER},decoder=bp` }, /soft hand-over/],
  [{ ...PAPER, channel: "fading:coherence=8" }, /has memory/],
  [{ code: "tanner" }, /decodes the soft values/],
  [{ code: "rs:n=15,k=11", channel: "bec" }, /erases/],
  [{ code: "bch:n=63,k=45", channel: "copied:modulation=qpsk,shuffle=true" }, /clusters within a word/],
  [{ code: "bch:n=63,k=45", channel: "copied:modulation=16qam,shuffle=true" }, /clusters within a word/],
  [{ code: "rs:n=15,k=11", channel: "moody" }, /clusters within a word/],
])("%j is refused the method of patterns, with the reason", async (link, reason) => {
  await expect(predict(link, { plugins: [...PLUGINS, moody, copied], method: "patterns" })).rejects.toThrow(reason);
});
