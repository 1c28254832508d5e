import { createRandom } from "@polarweave/core";
import { interleave } from "@polarweave/interleavers";
import { compare, createLinkBuilder } from "@polarweave/sim";
import { expect, test } from "vitest";
import { countsOf, PLUGINS } from "./helpers.js";

const notices = [];
const builder = await createLinkBuilder({ plugins: PLUGINS, onNotice: (notice) => notices.push(notice) });
const random = createRandom("channel interleaver");
const run = (links, options) => compare({ plugins: PLUGINS, channel: "awgn", links, ...options });
const costsOf = ({ rate, latency, latencyBits, buffer }) => ({ rate, latency, latencyBits, buffer });

const SMALL = { outer: "rs:n=15,k=11", inner: "bch:n=31,k=26,extended=true" };
const POLAR = { outer: "tanner", interleaver: "block:depth=3", inner: "polar:n=128,k=64,systematic=true" };

test.each([
  ["a single code", { code: "bch:n=31,k=21" }],
  ["one pass", { ...SMALL, interleaver: "block:depth=2" }],
  ["feedback", { ...POLAR, rounds: 4 }],
  ["turbo", { ...POLAR, receiver: "turbo" }],
])("%s sends the blocks of the plain link through the layout, and decodes them", (_, spec) => {
  const [plain, link] = [spec, { ...spec, channelInterleaver: "random:depth=7" }].map((one) => builder.link(one));
  const messages = Array.from({ length: link.wordsPerPeriod }, () => random.bits(link.outer.code.k));
  const blocks = [];
  for (let i = 0; i < messages.length; i += plain.wordsPerPeriod)
    blocks.push(...plain.encode(messages.slice(i, i + plain.wordsPerPeriod)).map((block) => [...block]));
  const expected = [];
  for (let i = 0; i < blocks.length; i += 7)
    expected.push(...interleave(link.channelInterleaver.layout, blocks.slice(i, i + 7).flat()));
  const sent = link.encode(messages);
  expect(sent.flatMap((frame) => [...frame])).toEqual(expected);
  sent[0][3] ^= 1;
  expect(link.decodeHard(sent).map(({ bits }) => bits)).toEqual(messages);
});

test.each([{ rounds: 4 }, { receiver: "turbo", rounds: 6 }])(
  "with %o each period is decoded as if alone",
  (settings) => {
    const spec = { ...POLAR, ...settings };
    const [plain, link] = [spec, { ...spec, channelInterleaver: "block:depth=40" }].map((one) => builder.link(one));
    const { slots } = link.channelInterleaver.layout;
    let failures = 0;
    for (let trial = 0; trial < 10; trial++) {
      const messages = Array.from({ length: link.wordsPerPeriod }, () => random.bits(64));
      const noise = settings.receiver ? 1.02 : 0.9;
      const frames = link
        .encode(messages)
        .map((bits) => Float32Array.from(bits, (bit) => (2 * (1 - 2 * bit + noise * random.normal())) / noise ** 2));
      const blocks = frames.map(() => new Float32Array(128));
      for (const [slot, bit] of slots.entries()) blocks[bit >> 7][bit & 127] = frames[slot >> 7][slot & 127];
      const alone = [0, 8, 16, 24, 32].flatMap((first) => plain.decode(blocks.slice(first, first + 8)));
      expect(link.decode(frames)).toEqual(alone);
      failures += alone.filter(({ ok }) => !ok).length;
    }
    expect(failures).toBeGreaterThan(5);
    expect(failures).toBeLessThan(145);
  },
);

test.each(["none", "block:depth=5", "random:depth=3", "forney:branches=5", "bi"])(
  "one that moves nothing leaves the costs of %s as they are",
  (interleaver) => {
    for (const rounds of [1, 3]) {
      const spec = { ...POLAR, interleaver, rounds };
      const costs = costsOf(builder.link(spec));
      expect(costsOf(builder.link({ ...spec, channelInterleaver: "forney:branches=1" }))).toEqual(costs);
    }
  },
);

test("the costs compose", () => {
  const costs = (spec) => costsOf(builder.link(spec));
  const spec = { outer: "rs:n=15,k=11", inner: "uncoded:n=60", interleaver: "block:depth=4" };
  // The periods coincide, so the second interleaver adds nothing.
  expect(costs({ ...spec, channelInterleaver: "block:depth=4" })).toMatchObject({ latency: 4, buffer: 240 });
  // Blocks 4 to 7 lie in two groups of 6, and the receiver holds blocks 4 and 5 beside all of the second group.
  expect(costs({ ...spec, channelInterleaver: "block:depth=6" })).toMatchObject({ latency: 12, buffer: 480 });
  // The common period has 24 blocks, but a period of 8 lies in at most 4 groups of 3.
  expect(costs({ ...POLAR, rounds: 4, channelInterleaver: "block:depth=3" }).latency).toBe(12);
  // Forney's last branch is 2 * 20 * 3 bits late, which is two blocks.
  const forney = "forney:branches=3,delay=20";
  expect(costs({ ...spec, channelInterleaver: forney }).latency).toBe(6);
  for (const interleaver of [forney, "block:depth=5"]) {
    expect(costs({ code: spec.outer, channelInterleaver: interleaver })).toEqual(
      costs({ ...spec, interleaver: `${interleaver},unit=1` }),
    );
  }
});

test("its padding costs rate and energy", async () => {
  const slots = (n) => Int32Array.from({ length: 2 * n }, (_, slot) => (slot % 2 ? -1 : slot / 2));
  const gaps = { kind: "interleaver", name: "gaps", layout: ({ outer }) => ({ outerWords: 1, slots: slots(outer.n) }) };
  const links = [{ code: "uncoded:n=100", channelInterleaver: "gaps", esn0: 0 }];
  const [{ rate, points }] = (await run(links, { plugins: [...PLUGINS, gaps], minErrors: 2000 })).curves;
  expect(rate).toBe(0.5);
  expect(points[0].ebn0).toBeCloseTo(3.0103, 3);
  // Q(sqrt 2)
  expect(points[0].ber / 0.07865).toBeCloseTo(1, 1);
});

test("its unit is the channel's symbol, or the largest part of one that divides a block", () => {
  const start = (n, modulation) => [
    ...builder
      .link({ code: `uncoded:n=${n}`, channelInterleaver: "block:depth=2", channel: `awgn:modulation=${modulation}` })
      .channelInterleaver.layout.slots.subarray(0, 5),
  ];
  expect(start(12, "16qam")).toEqual([0, 1, 2, 3, 12]);
  expect(notices).toEqual([]);
  expect(start(10, "16qam")).toEqual([0, 1, 10, 11, 2]);
  expect(notices).toEqual([expect.stringMatching(/not whole symbols of 4.*unit=2/)]);
});

test("in bursts, a single code counts as it does outside uncoded", async () => {
  const links = [
    { code: "rs:n=31,k=25", channelInterleaver: "block:depth=8,unit=5" },
    { outer: "rs:n=31,k=25", interleaver: "block:depth=8", inner: "uncoded:n=155", handover: "soft" },
  ];
  const results = await run(links, { channel: "burst:length=16", p: 0.01 });
  const [ours, theirs] = countsOf(results);
  expect(ours).toEqual(theirs);
  expect(ours[0][2]).toBeGreaterThan(50);
  expect(results.curves[0].points[0].histogram).toEqual(results.curves[1].points[0].histogram);
});

test("ids, labels and descriptions tell links apart, and none is no interleaver", async () => {
  const links = [undefined, "block:depth=2", "block:depth=3"].map((channelInterleaver) => ({
    code: "bch:n=31,k=21",
    channelInterleaver,
  }));
  const { curves } = await run(links, { esn0: 0, maxFrames: 1 });
  expect(new Set(curves.map(({ id }) => id)).size).toBe(3);
  expect(curves[1].label).toBe("bch:n=31,k=21, block:depth=2 on the channel");
  expect(curves[1].link).toEqual({ ...links[1], channel: "awgn" });
  const none = await run([{ ...links[0], channelInterleaver: "none" }], { esn0: 0, maxFrames: 1 });
  expect(none.curves[0].id).toBe(curves[0].id);
});

test("a common period past the limit is refused", () => {
  const spec = { ...POLAR, interleaver: "block:depth=1009", channelInterleaver: "block:depth=1013" };
  expect(() => builder.link(spec)).toThrow(/The channel interleaver: a period .* past the limit/);
});
