import { createBec } from "@polarweave/channels";
import { compare, formatResults, frontier, mergeResults, parseResults } from "@polarweave/sim";
import { nameOfTime, readBitRate, readTime } from "@polarweave/sim/fields";
import { expect, test } from "vitest";
import { berAtQFactor, netGainOf, qFactorOf } from "../src/estimate/net-gain.js";
import { PLUGINS } from "./helpers.js";

const run = (code, options) => compare({ plugins: PLUGINS, links: [{ code }], channel: "awgn", ...options });
const pointOf = async (code, options) => (await run(code, { minErrors: 1e9, ...options })).curves[0].points[0];

/** Q(x), by the midpoint rule. */
function tail(x) {
  let sum = 0;
  for (let z = x + 5e-5; z < x + 10; z += 1e-4) sum += Math.exp((-z * z) / 2);
  return (sum * 1e-4) / Math.sqrt(2 * Math.PI);
}
const bpskBer = (esn0) => tail(Math.sqrt(2 * 10 ** (esn0 / 10)));

test("the Q factor agrees with the integral of the Gaussian", () => {
  for (const x of [0.01, 1, 2.99, 3.01, 8, 30]) {
    expect(qFactorOf(tail(x))).toBeCloseTo(20 * Math.log10(x), 4);
    expect(berAtQFactor(20 * Math.log10(x)) / tail(x)).toBeCloseTo(1, 5);
  }
  expect(netGainOf(1e-3, 0.5, 0.1)).toBeUndefined();
});

test("with no code, the raw BER of the first batches is the BER, in whole tiles and in part of one", async () => {
  for (const n of [100, 200000]) {
    const { rawBer, ber } = await pointOf(`uncoded:n=${n}`, { esn0: 3, maxFrames: 8 });
    expect(rawBer).toBe(ber);
  }
});

test("the sample of a long point gives the raw BER of BPSK, and shards give the same", async () => {
  const options = { esn0: 2, maxFrames: 200 * 8192 };
  const { rawBer } = await pointOf("uncoded:n=8", options);
  expect(Math.abs(rawBer / bpskBer(2) - 1)).toBeLessThan(0.015);
  const shards = await Promise.all(
    [0, 1, 2].map((index) => run("uncoded:n=8", { ...options, shard: { index, count: 3 } })),
  );
  expect(mergeResults(shards).curves[0].points[0].rawBer).toBe(rawBer);
});

test.each([{}, { receiver: "turbo" }, { rounds: 3 }, { channelInterleaver: "block:depth=4" }])(
  "a concatenation with %o has the raw BER of its channel",
  async (settings) => {
    const links = [
      { outer: "tanner", interleaver: "block:depth=8", inner: "polar:n=256,k=64,systematic=true", ...settings },
    ];
    const { rawBer } = await pointOf(undefined, { links, esn0: -1, maxFrames: 1 });
    expect(Math.abs(rawBer / bpskBer(-1) - 1)).toBeLessThan(0.01);
  },
);

test("an erasure is half an error, even in padding, and erasures give no net gain", async () => {
  const links = [{ outer: "rs:m=4,n=15,k=11", interleaver: "none", inner: "uncoded:n=240" }];
  expect((await pointOf(undefined, { links, channel: "bec", p: 0.2, maxFrames: 1 })).rawBer).toBeCloseTo(0.1, 2);
  const create = (p) => ({ transmit: createBec({ p }).transmit });
  const plugins = [...PLUGINS, { kind: "channel", name: "undeclared", parameter: "p", create }];
  for (const channel of ["bec", "undeclared"]) {
    const { verdict } = (await run("uncoded:n=20", { plugins, channel, p: [0.1, 0.3], targetBer: 0.1 })).curves[0];
    expect(verdict.rawBer / verdict.p).toBeCloseTo(0.5, 1);
    expect(verdict.netGain).toBeUndefined();
  }
});

test("work that was stored without the raw BER has no part in it", async () => {
  const options = { esn0: [2, 5], targetBer: 0.02, maxFrames: 1 };
  const [old, fresh] = [await run("uncoded:n=50", options), await run("uncoded:n=50", { ...options, seed: 2 })];
  for (const point of old.curves[0].points) {
    delete point.rawBer;
    delete point.work[0].sums;
  }
  const { verdict } = mergeResults([old]).curves[0];
  expect([verdict.status, verdict.rawBer, verdict.netGain]).toEqual(["reached", undefined, undefined]);
  const [pooled] = mergeResults([old, fresh]).curves[0].points;
  expect(pooled.frames).toBe(2 * fresh.curves[0].points[0].frames);
  expect(pooled.rawBer).toBe(fresh.curves[0].points[0].rawBer);
});

test("a counted verdict has the raw BER of its place, which is p on bsc and on burst", async () => {
  for (const sweep of [{ esn0: [2, 6] }, {}]) {
    const { verdict } = (await run("rs:m=4,n=15,k=11", { ...sweep, targetBer: 3e-3 })).curves[0];
    expect(Math.abs(verdict.rawBer / bpskBer(verdict.esn0) - 1)).toBeLessThan(0.03);
  }
  for (const channel of ["bsc", "burst"]) {
    const { verdict } = (await run("rs:m=4,n=15,k=11", { channel, p: [0.005, 0.1], targetFer: 0.1 })).curves[0];
    expect(verdict.p).toBeGreaterThan(0.005);
    expect([verdict.rawBer, verdict.netGain]).toEqual([verdict.p, undefined]);
  }
});

test.each([
  ["rs:n=255,k=239", 1e-12, 1.82e-4, 5.62],
  ["rs:standard=kp4", 1e-15, 2.26e-4, 6.85],
])("%s has its known net coding gain", async (code, targetBer, rawBer, netGain) => {
  for (const channel of ["bsc", "awgn"]) {
    const { verdict } = (await run(code, { channel, targetBer, predict: true, maxFrames: 1000 })).curves[0];
    expect(Math.abs(verdict.netGain - netGain)).toBeLessThan(0.02);
    expect(Math.abs(verdict.rawBer / rawBer - 1)).toBeLessThan(0.02);
  }
});

test("bit rates and times are read as engineers write them", () => {
  for (const text of ["106.25G", "106.25 Gb/s", "106.25Gbps", "106250 Mbit/s", "1.0625E11", "0.10625T"])
    expect(readBitRate(text)).toBe(106.25e9);
  for (const text of ["500ns", "0.5us", "0.5 µs", "0.5μs", "0.0005ms", "5e-7s"]) expect(readTime(text)).toBe(5e-7);
  for (const text of ["10GB/s", "53GBd", "10m", "-1G", ""]) expect(readBitRate(text)).toBeNaN();
  for (const text of ["80", "80n", "ns", "-1ns"]) expect(readTime(text)).toBeNaN();
  expect([51.2e-9, 999.99e-9, 2e-3, 3].map((time) => nameOfTime(time))).toEqual(["51.2 ns", "1 µs", "2 ms", "3 s"]);
});

test("a latency in seconds survives a file and a merge", async () => {
  const options = { esn0: 0, maxFrames: 1 };
  const timed = parseResults(formatResults(await run("uncoded:n=50", { ...options, bitRate: 1e9 })));
  expect(mergeResults([await run("uncoded:n=50", options), timed]).curves[0].latencySeconds).toBe(50e-9);
});

test("a frontier keeps within a time, and may take all of it", async () => {
  const links = [{ outer: "rs:standard=kp4", interleaver: "block", inner: "uncoded:n=5440" }];
  const search = (budget) => frontier({ plugins: PLUGINS, links, channel: "dfe:tap=1", targetFer: 1e-15, ...budget });
  const { best, maxLatency, maxLatencySeconds } = await search({ maxLatency: "153.6ns", bitRate: 106.25e9 });
  expect([best.interleaver, maxLatency, maxLatencySeconds]).toEqual(["block:depth=3", undefined, 153.6e-9]);
  expect(best.latencySeconds * 1e9).toBeCloseTo(153.6, 9);
  await expect(search({ maxLatency: "80ns" })).rejects.toThrow("needs the channel's bit rate");
  await expect(search({ maxLatency: "50ns", bitRate: 106.25e9 })).rejects.toThrow("would do is a latency of 51.2 ns");
  await expect(search({ maxLatency: "0ns", bitRate: 1e9 })).rejects.toThrow("a positive time");
  await expect(search({ maxLatency: 3, bitRate: 0 })).rejects.toThrow("The bit rate must be");
});
