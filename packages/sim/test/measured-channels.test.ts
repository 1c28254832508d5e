// Channels that come from a measurement: a trace that is replayed, and a model with a rate of its own.
import { createRandom, defineChannel } from "@polarweave/core";
import { describe, expect, test } from "vitest";
import { compare, frontier, mergeResults, parseResults } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const [N, DEPTH, CORRECTS] = [63, 4, 3];
const PERIOD = N * DEPTH;
const LINK = { outer: "bch:n=63,k=45", interleaver: `block:depth=${DEPTH}`, inner: `uncoded:n=${N}` };
/** Five batches of 2048 periods, and most of a sixth. */
const LENGTH = PERIOD * (5 * 2048 + 1333) + 100;

const random = createRandom(3);
const POSITIONS: number[] = [];
for (let at = 0; at < LENGTH; at += 1 + random.below(random.float() < 0.7 ? 6 : 400)) POSITIONS.push(at);

const files = {
  "log.csv": `position\n${POSITIONS.join("\n")}`,
  "model.yaml": "transitions: [[0.999, 0.001], [0.099, 0.901]]\nerrors: [1e-4, 0.5]",
};
const run = (options) => compare({ plugins: PLUGINS, files, links: [LINK], ...options });
const replay = (options = {}) => run({ channel: `trace:file=log.csv,length=${LENGTH}`, ...options });
const pointOf = ({ curves }) => curves[0].points[0];

/** Bit i of a period belongs to word i mod DEPTH. */
function byHand(periods: number) {
  const [wrongs, histogram] = [new Int32Array(periods * DEPTH), Array<number>(CORRECTS + 2).fill(0)];
  for (const at of POSITIONS) if (at < periods * PERIOD) wrongs[Math.floor(at / PERIOD) * DEPTH + (at % DEPTH)]++;
  for (const count of wrongs) histogram[Math.min(count, CORRECTS + 1)]++;
  return { periods, frames: wrongs.length, histogram: histogram.map((count) => count / wrongs.length) };
}
const WHOLE = byHand(Math.floor(LENGTH / PERIOD));

describe("a trace", () => {
  test("is counted to its last whole period, at its own rate", async () => {
    const notices: string[] = [];
    const point = pointOf(await replay({ onNotice: (message) => notices.push(message) }));
    expect(point).toMatchObject(WHOLE);
    expect(point.p).toBeCloseTo(POSITIONS.length / LENGTH, 12);
    expect(notices).toEqual([expect.stringMatching(/whole recording .* 11573 periods .* last 100 bits/)]);
  });

  test.each([1, 2, 33, 2047, 2048])("of %d periods has each of its errors once", async (periods) => {
    const positions = POSITIONS.filter((at) => at < periods * PERIOD);
    const options = {
      files: { log: `bit\n${positions.join("\n")}` },
      channel: `trace:file=log,length=${periods * PERIOD}`,
    };
    const [coded, plain] = (await run({ ...options, links: [LINK, { code: `uncoded:n=${PERIOD}` }] })).curves;
    expect(coded.points[0]).toMatchObject(byHand(periods));
    expect(plain.points[0]).toMatchObject({ frames: periods, bitErrors: positions.length });
  });

  test("says when a limit cut it short, and goes on from there under any seed", async () => {
    const notices: string[] = [];
    const part = await replay({ minErrors: 5, onNotice: (message) => notices.push(message) });
    expect(pointOf(part)).toMatchObject(byHand(2048));
    expect(notices).toEqual([expect.stringMatching(/only 2048 of the recording's 11573 periods/)]);
    const whole = parseResults(JSON.stringify(await replay({ from: part, seed: 2 })));
    expect(pointOf(whole)).toMatchObject(WHOLE);
    expect(pointOf(await replay({ from: whole, seed: 3, maxFrames: 1e9 }))).toMatchObject(WHOLE);
    expect(pointOf(mergeResults([whole, await replay({ seed: 4 })]))).toMatchObject(WHOLE);
  });

  test("is shared out among shards", async () => {
    const shards = await Promise.all(
      [0, 1, 2, 3].map((index) => replay({ shard: { index, count: 4 }, maxFrames: 1e9 })),
    );
    const merged = mergeResults(shards.map((shard) => parseResults(JSON.stringify(shard))));
    expect(pointOf(parseResults(JSON.stringify(merged)))).toMatchObject(WHOLE);
  });

  test("may be a user's plugin", async () => {
    const wrong = new Set(POSITIONS);
    const mine = defineChannel({
      name: "mine",
      parameter: "p",
      ownValue: () => 0.01,
      recordedBits: () => PERIOD * 2100,
      create() {
        let next = 0;
        return {
          startPeriod(_, firstBit = 0) {
            next = firstBit;
          },
          transmit: (bits) => Float32Array.from(bits, (bit) => (wrong.has(next++) === Boolean(bit) ? 4 : -4)),
        };
      },
    });
    expect(pointOf(await run({ plugins: [...PLUGINS, mine], channel: "mine" }))).toMatchObject(byHand(2100));
  });

  test("refuses what needs more than it holds", async () => {
    await expect(replay({ p: 0.01 })).rejects.toThrow(/takes no sweep/);
    await expect(replay({ predict: true })).rejects.toThrow(/cannot be predicted/);
    await expect(replay({ precision: 0.1 })).rejects.toThrow(/cannot be searched/);
    await expect(
      frontier({ plugins: PLUGINS, files, links: [LINK], channel: "trace:file=log.csv", maxLatency: 9 }),
    ).rejects.toThrow(/cannot be searched/);
    await expect(run({ files: { log: "0010" }, channel: "trace:file=log" })).rejects.toThrow(/4 bits, .* needs 252/);
  });
});

describe("a Markov model", () => {
  const channel = "markov:file=model.yaml";

  test("runs at its own rate with no sweep and no target", async () => {
    const [{ points, search }] = (await run({ channel, links: [{ code: "uncoded:n=500" }], minErrors: 2e4 })).curves;
    const own = 0.99 * 1e-4 + 0.01 * 0.5;
    expect([points.length, search]).toEqual([1, undefined]);
    expect(points[0].p).toBeCloseTo(own, 12);
    expect(Math.abs(points[0].ber / own - 1)).toBeLessThan(0.03);
  });

  test("is searched within its range for a target that is given", async () => {
    const links = [{ code: "uncoded:n=500" }];
    const [{ verdict }] = (await run({ channel, links, targetBer: 4e-4, precision: 0.3 })).curves;
    expect(Math.abs(10 * Math.log10(verdict.p / 4e-4))).toBeLessThan(0.4);
    const [{ search }] = (await run({ channel, links, targetBer: 1e-5 })).curves;
    expect(search.outcome).toBe("floor");
  });

  test("carries its state from block to block as burst does", async () => {
    const files = { model: "transitions: [[0.999, 0.001], [0.01, 0.99]]\nerrors: [0, 0.5]" };
    const links = ["markov:file=model", "burst:length=100"].map((channel) => ({ ...LINK, channel }));
    const [own, burst] = (await run({ files, links, p: 0.02, minErrors: 1e4 })).curves.map(({ points }) => points[0]);
    expect(Math.abs(own.fer / burst.fer - 1)).toBeLessThan(0.05);
    expect(Math.abs(own.failedPeriods / own.periods / (burst.failedPeriods / burst.periods) - 1)).toBeLessThan(0.05);
  });
});
