import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const LINK = {
  outer: "tanner",
  interleaver: "block:depth=40",
  inner: "polar:n=256,k=64,design=-5,systematic=true",
  receiver: "turbo",
};
const simulate = (links, options) => compare({ plugins: PLUGINS, channel: "awgn", links, maxFrames: 1, ...options });
const pointsOf = async (...given) => (await simulate(...given)).curves.flatMap(({ points }) => points);

test("the paper's code sizes work at 2.5 dB and fail at 0.5 dB", async () => {
  const [curve] = (await simulate([LINK], { ebn0: [0.5, 2.5], maxFrames: 1e4, minErrors: 50 })).curves;
  expect(curve).toMatchObject({
    label: "block:depth=40, turbo",
    latency: 97,
    link: { receiver: "turbo", rounds: 40, damping: 0.85 },
  });
  expect(curve.points).toMatchObject([
    { fer: 1, meanRounds: 40 },
    { fer: 0, meanRounds: expect.closeTo(6, 0) },
  ]);
});

/** The same codes, as a user's would run: frame by frame. */
const plain = PLUGINS.map((plugin) =>
  plugin.kind !== "code"
    ? plugin
    : {
        ...plugin,
        create(...given) {
          const code = plugin.create(...given);
          return { ...code, softDecoder: () => code.softDecoder() };
        },
      },
);

test.each([
  { outer: "tanner", interleaver: "cbi", inner: "polar:n=256,k=64", ebn0: 5, rounds: 3 },
  {
    outer: "tanner",
    interleaver: "block:depth=1",
    inner: "conv:k=155,feedback=7,poly=5",
    ebn0: 3,
    rounds: 5,
    channel: "fading:coherence=4",
  },
  {
    outer: "polar:n=512,k=200,sent=400,crc=crc16",
    interleaver: "forney:branches=2",
    inner: "polar:n=1024,k=400,systematic=true",
    ebn0: 2.5,
    rounds: 4,
  },
])(
  "periods that share lanes, and take over each other's, decode as they do alone: $outer, $interleaver",
  async (link) => {
    const [shared, alone] = await Promise.all(
      [PLUGINS, plain].map((plugins) => pointsOf([{ ...link, receiver: "turbo" }], { plugins })),
    );
    expect(shared[0].frameErrors).toBeGreaterThan(0);
    expect([shared[0].bitErrors, shared[0].meanRounds]).toEqual([alone[0].bitErrors, alone[0].meanRounds]);
  },
);
