// Small links, drawn at random from the built-in codes, interleavers and channels, and each held against a count.
import { createRandom, InputError } from "@polarweave/core";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

function drawer(random) {
  const pick = (...choices) => choices[random.below(choices.length)];
  const between = (least, most) => least + random.below(most - least + 1);
  const maybe = (...options) => (random.below(3) === 0 ? `,${pick(...options)}` : "");
  const polar = () => {
    const n = pick(16, 32, 64);
    const length = maybe(`sent=${between(0.75 * n, 1.5 * n)}`);
    const decoder = maybe("decoder=scl,list=2", "decoder=bp,iterations=8", "decoder=scan", "rule=exact", "bits=4");
    return `polar:n=${n},k=${between(2, n / 2)}${length}${decoder}${maybe("systematic=true")}${maybe("crc=crc4")}${maybe("construction=pw", "construction=bec")}`;
  };
  const rs = () => {
    const n = pick(7, 15, 31, between(8, 30));
    return `rs:n=${n},k=${Math.max(1, n - between(2, 8))}${maybe("extended=true")}`;
  };
  const bch = () =>
    `bch:n=${pick(7, 15, 31, 63, between(20, 60))},t=${between(1, 3)}${maybe("extended=true")}${maybe("decoder=chase,flips=2")}`;
  const conv = () =>
    `conv:k=${between(8, 64)},poly=${pick("7/5", "15/17", "7/7/5", "5,feedback=7")}${maybe("invert=0", "invert=1")}${maybe("rate=2/3", "keep=1110")}${maybe("ending=none", "ending=tail-biting")}${maybe("decoder=bcjr")}`;
  const tanner = () =>
    `tanner:iterations=10${maybe("rule=minsum,scale=0.75", "schedule=layered", "rule=minsum,bits=4")}${maybe("shorten=40")}`;
  const uncoded = () => `uncoded:n=${between(1, 130)}`;
  const modulation = () =>
    `modulation=${pick("bpsk", "qpsk", "8psk", "pam4", "16qam", "64qam", "256qam")}${maybe("shuffle=true")}${maybe("demapper=maxlog")}`;
  const unit = () => maybe("unit=1");
  const interleaver = () =>
    pick(
      "none",
      "cbi",
      `bi:cyclic=${pick(true, false)}`,
      `block:depth=${between(1, 6)}${unit()}`,
      `block:depth=${between(1, 6)}${unit()}`,
      `random:depth=${between(1, 6)},seed=${between(1, 99)}${unit()}`,
      `forney:branches=${between(2, 4)}${unit()}`,
    );
  const channel = () =>
    pick(
      "bsc",
      "bec",
      "awgn",
      `awgn:${modulation()}`,
      `awgn:${modulation()}`,
      `fading:${modulation()}${maybe("rice=5", "rice=20")}`,
      `burst:length=${between(2, 20)}`,
    );
  const outer = () => pick(rs, rs, bch, bch, bch, polar, conv, tanner, uncoded)();
  const inner = () => pick(polar, polar, conv, conv, bch, rs, tanner, uncoded, uncoded, uncoded)();
  return () =>
    random.below(4) === 0
      ? { code: outer(), channel: channel() }
      : { outer: outer(), interleaver: interleaver(), inner: inner(), handover: "hard", channel: channel() };
}

const curveOf = async (link, options) => (await compare({ plugins: PLUGINS, links: [link], ...options })).curves[0];

/** The first of ever better channels on which fewer than `fer` of the words fail, but still some. */
async function placeOf(link, fer, seed) {
  const isProbability = !/awgn|fading/.test(link.channel);
  for (let step = 0; step < 60; step++) {
    const place = isProbability ? { p: Number((0.3 * 0.75 ** step).toPrecision(3)) } : { esn0: step - 8 };
    const [point] = (await curveOf({ ...link, ...place }, { seed, minErrors: 10, maxFrames: Math.ceil(10 / fer) }))
      .points;
    if (point.fer < fer) return place;
  }
  return undefined;
}

/** Yields `count` links that are not refused, each with its count and its prediction at one place. */
export async function* predictedLinks(key, count) {
  const random = createRandom("random links", key);
  const draw = drawer(random);
  for (let found = 0; found < count; ) {
    const [drawn, fer, seed] = [draw(), 10 ** (-1 - 1.5 * random.float()), random.below(1000)];
    try {
      await curveOf(
        { ...drawn, ...(/awgn|fading/.test(drawn.channel) ? { esn0: 60 } : { p: 1e-9 }) },
        { predict: true, maxFrames: 1, maxBlocks: 1 },
      );
    } catch (error) {
      if (error instanceof InputError) continue;
      throw error;
    }
    const link = { ...drawn, ...(await placeOf(drawn, fer, seed)) };
    const limits = { minErrors: 1500, maxFrames: 5e5, maxBlocks: 2e5 };
    const { points, predictions } = await curveOf(link, { seed, predict: true, ...limits });
    found++;
    yield { link, seed, counted: points[0], predicted: predictions[0] };
  }
}

/** How many times one interval lies above the other, or 1 if they overlap. */
export const gapBetween = ([low, high], [least, most]) => Math.max(1, low / most, least / high);
