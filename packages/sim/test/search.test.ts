import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { bpskErrors } from "./closed-forms.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";

const search = async (code, options) =>
  (await compare({ plugins: PLUGINS, links: [{ code }], channel: "awgn", ...options })).curves[0];

test.each([
  ["a very low rate", "polar:n=1024,k=16", "bec"],
  ["a channel that ends early", "rs:n=15,k=3", "burst:length=2,density=0.4"],
  ["a code that follows the channel", "polar:n=64,k=32,design=track", "awgn"],
  ["256-QAM", "conv:k=128", "awgn:modulation=256qam"],
])("a search agrees with a count at its verdict, with %s", async (_, code, channel) => {
  const { esn0, p } = (await search(code, { channel, targetFer: 0.05 })).verdict;
  const [{ fer }] = (await search(code, { channel, esn0, p, minErrors: 2000, seed: 2 })).points;
  expect(Math.abs(Math.log(fer / 0.05))).toBeLessThan(p > 0.9 ? 1 : 0.25);
});

/** Flips a bit in a thousand, whatever the noise. */
const floored = {
  kind: "channel",
  name: "floored",
  parameter: "esn0",
  create(esn0) {
    const p = 1e-3 + bpskErrors(Math.min(esn0, 20));
    return {
      transmit: (bits, random) => Float32Array.from(bits, (bit) => (random.float() < p === (bit === 1) ? 1 : -1)),
    };
  },
};

test.each([1e-5, 7e-4])("a floor that keeps BER %s out of reach is named", async (targetBer) => {
  const notices = [];
  const options = {
    plugins: [...PLUGINS, floored],
    channel: "floored",
    targetBer,
    onNotice: (text) => notices.push(text),
  };
  expect(await search("uncoded:n=32", options)).toMatchObject({
    search: { outcome: "floor" },
    verdict: { status: "above" },
  });
  expect(notices).toEqual([expect.stringMatching(/error floor/)]);
});

test("progress gives a time only on firm ground, and otherwise says what is being done", async () => {
  const reportsOf = async (options, isEnough = (reports) => reports.length > 5) => {
    const [reports, controller] = [[], new AbortController()];
    const links = [{ outer: "tanner", interleaver: "cbi", inner: PAPER_INNER }];
    await compare({
      plugins: PLUGINS,
      links,
      channel: "awgn",
      signal: controller.signal,
      onProgress(now) {
        reports.push(now);
        if (isEnough(reports)) controller.abort();
      },
      ...options,
    });
    return reports;
  };
  const [searching, open, capped] = [
    await reportsOf({}),
    await reportsOf({ esn0: "-3,-2,-1", maxFrames: 1e12 }),
    await reportsOf({ esn0: "-3,-2,-1", minErrors: 1e9, maxFrames: 1e7 }, (reports) => reports.at(-1).secondsLeft > 0),
  ];
  expect([...searching, ...open].map(({ secondsLeft }) => secondsLeft).filter(Boolean)).toEqual([]);
  expect(searching[0].activity).toBe("cbi: finding the waterfall");
  expect(capped.at(-1).secondsLeft).toBeGreaterThan(0);
});

test("a target that floating point cannot hold is refused", async () => {
  await expect(search("uncoded", { targetBer: 1e-320 })).rejects.toThrow(/past the limit of 1e-280/);
});
