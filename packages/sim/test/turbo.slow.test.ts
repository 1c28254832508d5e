import { expect, test } from "vitest";
import { compare, exitChart } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const SERIAL = {
  outer: "conv:k=2498,poly=7/5",
  interleaver: "random:depth=1",
  inner: "conv:k=5000,feedback=7,poly=5",
  receiver: "turbo",
};
const simulate = (links, options) => compare({ plugins: PLUGINS, channel: "awgn", links, maxFrames: 1, ...options });
const pointsOf = async (...given) => (await simulate(...given)).curves.flatMap(({ points }) => points);

test("two convolutional codes gain with each round, and their tunnel opens near their cliff", async () => {
  const rates = (
    await pointsOf(
      [1, 2, 3, 4].map((rounds) => ({ ...SERIAL, rounds })),
      { ebn0: 1.2 },
    )
  ).map(({ ber }) => ber);
  expect(rates.slice(1).every((ber, i) => ber < 0.7 * rates[i])).toBe(true);
  const [closed, open] = await Promise.all(
    [-0.1, 0.3].map((ebn0) => exitChart({ plugins: PLUGINS, link: { ...SERIAL, rounds: 10 }, channel: "awgn", ebn0 })),
  );
  const [before, after] = await pointsOf([{ ...SERIAL, rounds: 25 }], { ebn0: [-0.1, 0.55] });
  expect([closed.isOpen, open.isOpen, before.fer > 0.8, after.fer < 0.2]).toEqual([false, true, true, true]);
  // The area under an outer code's curve is close to 1 less its rate.
  const area = open.outer
    .slice(1)
    .reduce(
      (sum, point, i) => sum + ((point.prior - open.outer[i].prior) * (point.extrinsic + open.outer[i].extrinsic)) / 2,
      0,
    );
  expect(area).toBeCloseTo(0.5, 1);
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
