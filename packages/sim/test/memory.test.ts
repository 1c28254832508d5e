// Modulation, and channels with memory, in the simulator.
import { createFading } from "@polarweave/channels";
import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { gaussianTail } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

const simulate = async (link, options) => (await compare({ plugins: PLUGINS, links: [link], ...options })).curves[0];
const decibels = (ratio) => 10 * Math.log10(ratio);

test("Es/N0 is per symbol, and the bits that fill a block's last symbol cost energy", async () => {
  const link = {
    outer: "bch:n=15,k=7",
    interleaver: "block:depth=2",
    inner: "uncoded:n=10",
    channel: "awgn:modulation=16qam",
  };
  const [byEb, byEs] = await Promise.all(
    [{ ebn0: 5 }, { esn0: 5 }].map((sweep) => simulate({ ...link, ...sweep }, { maxFrames: 1 })),
  );
  expect(byEb.rate).toBe(14 / 30);
  expect(byEb.points[0].esn0).toBeCloseTo(5 + decibels(14 / 9), 6);
  expect(byEs.points[0].ebn0).toBeCloseTo(5 - decibels(14 / 9), 6);
});

test("QPSK has BPSK's error rate at the same Eb/N0, and a polar code that tracks it gets the same design", async () => {
  const { ber, bitErrors } = (await simulate({ code: "uncoded", channel: "awgn:modulation=qpsk", ebn0: 4 })).points[0];
  expect(Math.abs(ber / gaussianTail(Math.sqrt(2 * 10 ** 0.4)) - 1)).toBeLessThan(4 / Math.sqrt(bitErrors));
  const designs = [];
  const polar = PLUGINS.find(({ name }) => name === "polar");
  const create = (...args) => {
    const code = polar.create(...args);
    designs.push(code.describe().design);
    return code;
  };
  const plugins = [...PLUGINS, { ...polar, builtIn: false, create }];
  await simulate(
    { code: "polar:n=64,k=32,design=track", channel: "awgn:modulation=qpsk", ebn0: 2 },
    { plugins, maxFrames: 1 },
  );
  expect(designs.at(-1)).toBeCloseTo(2 + decibels(0.5), 5);
});

test("a user's channel gets the blocks of each period in order, after startPeriod", async () => {
  // It erases all of a period but its second block, which carries the second word.
  const create = () => {
    let block = Number.NaN;
    const startPeriod = () => {
      block = 0;
    };
    return {
      startPeriod,
      transmit: (bits) =>
        block++ === 1 ? Float32Array.from(bits, (bit) => 1 - 2 * bit) : new Float32Array(bits.length),
    };
  };
  const halves = {
    kind: "interleaver",
    name: "halves",
    layout: () => ({ outerWords: 2, slots: Int32Array.from({ length: 120 }, (_, i) => (i < 80 ? i : -1)) }),
  };
  const plugins = [...PLUGINS, halves, { kind: "channel", name: "second", parameter: "p", create }];
  const link = { outer: "uncoded:n=40", interleaver: "halves", inner: "uncoded:n=40", channel: "second", p: 0.1 };
  const [{ periods, failedPeriods, frameErrors }] = (await simulate(link, { plugins })).points;
  expect([failedPeriods, frameErrors]).toEqual([periods, periods]);
});

test("fading frame by frame has the error rate of its batch path", async () => {
  const create = (esn0) => {
    const channel = createFading({ esn0, coherence: 100, modulation: "8psk" });
    return { startPeriod: channel.startPeriod, transmit: (bits, random) => channel.transmit(bits, random) };
  };
  const plugins = [...PLUGINS, { kind: "channel", name: "slow", parameter: "esn0", bitsPerSymbol: 3, create }];
  const link = { outer: "rs:n=31,k=21", interleaver: "block:depth=6", inner: "uncoded:n=62", ebn0: 14 };
  const [[slow], [fast]] = await Promise.all(
    ["slow", "fading:coherence=100,modulation=8psk"].map(
      async (channel) => (await simulate({ ...link, channel }, { plugins, minErrors: 1500 })).points,
    ),
  );
  expect(slow.esn0).toBe(fast.esn0);
  expect(slow.ferInterval[0]).toBeLessThan(fast.ferInterval[1]);
  expect(fast.ferInterval[0]).toBeLessThan(slow.ferInterval[1]);
  for (const { ferInterval } of [slow, fast]) expect(ferInterval[1] / ferInterval[0]).toBeLessThan(1.2);
});
