import { createRandom } from "@polarweave/core";
import { describe, expect, test } from "vitest";
import { gaussianBetween, gaussianTail } from "../src/gaussian.js";
import { createDfe } from "../src/index.js";
import { sendBatch, sendPeriods } from "./sending.js";
import { bitErrorRate, constellation, demap, MODULATIONS, riceAverage } from "./textbook.js";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const weight = (mask) => (mask & 1) + (mask >> 1);

/** The channel and its equaliser as a textbook draws them. Returns the LLRs. */
function textbookDfe({ esn0, tap, precode = false, modulation = "pam4" }, bits, noise) {
  const symbols = constellation(modulation).sort((a, b) => a.place[0] - b.place[0]);
  const [m, count, n0] = [MODULATIONS[modulation], symbols.length, 10 ** (-esn0 / 10)];
  const levelOf = (own) => symbols.findIndex((symbol) => symbol.bits.every((bit, j) => bit === own[j]));
  const echo = (levels) => sum(tap.map((share, i) => share * symbols[levels.at(-1 - i)].place[0]));
  const [sent, decided, llrs] = [[0, 0, 0], [0, 0, 0], []];
  for (let at = 0, lastSureness = 0; at < bits.length; at += m) {
    const level = (levelOf(bits.slice(at, at + m)) + (precode ? count - sent.at(-1) : 0)) % count;
    const received = symbols[level].place[0] + echo(sent) + Math.sqrt(n0 / 2) * noise();
    const own = demap(symbols, [received - echo(decided), 0], 1, n0, "maxlog");
    const [decision, sureness] = [levelOf(own.map((llr) => Number(llr < 0))), Math.min(...own.map(Math.abs))];
    const output = symbols[(decision + decided.at(-1)) % count].bits;
    llrs.push(...(precode ? output.map((bit) => (1 - 2 * bit) * Math.min(sureness, lastSureness)) : own));
    sent.push(level);
    decided.push(decision);
    lastSureness = sureness;
  }
  return llrs;
}

/** The chance of each state after one more step, with the given errors or with any. */
function advance(shares, steps, only) {
  const next = [];
  for (const { from, to, errors, chance } of steps)
    if (only === undefined || errors === only) next[to] = (next[to] ?? 0) + (shares[from] ?? 0) * chance;
  return next;
}

/** The steady state of a chain whose symbols have each of `paddings` in turn. */
function steadyState(chain, paddings = [0]) {
  let shares = [1];
  for (let i = 0; i < 240; i++) shares = advance(shares, chain(paddings[i % paddings.length]));
  return shares;
}

function rawBer(options) {
  const { chain } = createDfe(options);
  const shares = steadyState(chain);
  const errors = sum(chain(0).map(({ from, errors, chance }) => shares[from] * chance * weight(errors)));
  return errors / MODULATIONS[options.modulation ?? "pam4"];
}

/** Compares how often each run of three symbols has each pattern of errors with the chain. Each run is one trial. */
function expectRuns(chain, shares, paddings, m, runs) {
  const counts = new Array(8 ** m).fill(0);
  for (const run of runs) counts[sum(run.map((wrong, i) => wrong << i))]++;
  for (const [pattern, count] of counts.entries()) {
    const after = paddings.reduce(
      (now, padding, i) => advance(now, chain(padding), (pattern >> (m * i)) % 2 ** m),
      shares,
    );
    const expected = sum(after) * runs.length;
    expect(Math.abs(count - expected), `pattern ${pattern}`).toBeLessThan(4.5 * Math.sqrt(expected) + 2);
  }
}

const LINKS = [
  { esn0: 8, tap: [1] },
  { esn0: 6, tap: [0.7], precode: true },
  { esn0: 7, tap: [0.6, -0.3] },
  { esn0: 7, tap: [0.5, 0.2, 0.4], precode: true },
  { esn0: 5, tap: [0], precode: true },
  { esn0: 0, tap: [0.8, 0, -0.5], modulation: "bpsk" },
  { esn0: 0, tap: [0.9, 0.3], precode: true, modulation: "bpsk" },
];

describe.each(LINKS)("%j", (options) => {
  const [channel, m] = [createDfe(options), MODULATIONS[options.modulation ?? "pam4"]];

  test("has the LLRs of a textbook equaliser", () => {
    // The same seed gives the same noise to any equaliser, and one with no signal shows it.
    const [bits, ...streams] = [createRandom("bits").bits(1000), createRandom(2), createRandom(2)];
    const loud = createDfe(options);
    loud.startPeriod({ ...createRandom(1), float: () => 0 });
    const llrs = loud.transmit(bits, streams[0]);
    const meter = createDfe({ esn0: -150, tap: 1e-9, modulation: "bpsk" });
    meter.startPeriod(createRandom(1));
    const noise = [...meter.transmit(new Uint8Array(bits.length / m), streams[1])].map((llr) => llr / Math.sqrt(8e-15));
    // A precoder starts at a random level, which one more symbol sets in the textbook's.
    const distances = constellation(options.modulation ?? "pam4").map((first) => {
      const samples = [0, ...noise].values();
      const expected = textbookDfe(options, [...first.bits, ...bits], () => samples.next().value).slice(m);
      return Math.max(...expected.map((llr, i) => Math.abs(llr - llrs[i])).slice(options.precode ? 40 : 0));
    });
    expect(Math.min(...distances)).toBeLessThan(1e-4);
  });

  test.each([[[0, 0, 0]], [[1, 0, 2 ** m - 1]], [[m, m, 0]]])(
    "has the errors of its chain, with padding %j",
    (paddings) => {
      const [random, span] = [createRandom("padded"), 12 * m];
      const bits = random.bits(40000 * span).map((bit, i) => bit & ~(paddings[Math.floor(i / m) % 3] >> (i % m)));
      const llrs = channel.transmit(bits, random);
      const runs = Array.from({ length: bits.length / span }, (_, run) =>
        Array.from({ length: 3 * m }, (_, i) => Number(llrs[run * span + i] < 0) ^ bits[run * span + i]),
      );
      expectRuns(channel.chain, steadyState(channel.chain, paddings), paddings, m, runs);
    },
  );

  test.each([
    [sendBatch, { periods: 16384, blocks: 1, length: 3 * m }],
    [sendBatch, { periods: 8192, blocks: 3, length: m }],
    [sendPeriods, { periods: 4000, blocks: 3, length: m }],
  ])("starts a period in the steady state, by %o in %j", (send, shape) => {
    const { periods, blocks, length } = shape;
    const bits = createRandom("start").bits(periods * blocks * length);
    const bitsOf = (frame) => bits.subarray(frame * length, (frame + 1) * length);
    const runs = send(channel, shape, 1, bitsOf).map((llrs, period) =>
      llrs.map((llr, i) => Number(llr < 0) ^ bitsOf(Math.floor(i / length) * periods + period)[i % length]),
    );
    expectRuns(channel.chain, steadyState(channel.chain), [0, 0, 0], m, runs);
  });

  test.each([-150, 8, 22, 30, 200])("has a proper chain at %d dB", (esn0) => {
    const { chain } = createDfe({ ...options, esn0 });
    const states = new Set(chain(0).map(({ to }) => to)).size;
    for (let padding = 0; padding < 2 ** m; padding++) {
      const totals = new Array(states).fill(0);
      for (const { from, chance } of chain(padding)) totals[from] += chance;
      expect(totals.filter((total) => !(Math.abs(total - 1) < 1e-13))).toEqual([]);
      expect(chain(padding).filter(({ to, chance }) => !(chance > 0 && to < states))).toEqual([]);
    }
  });
});

test.each([1, 2, 3, 8, 64])("errors pass from block to block of %d periods, and through a filled symbol", (periods) => {
  const [options, length, blocks] = [{ esn0: 8, tap: 1, precode: true }, 5, Math.ceil(40000 / periods)];
  const bits = createRandom("blocks").bits(periods * blocks * length);
  const bitsOf = (frame) => bits.subarray(frame * length, (frame + 1) * length);
  const counts = [0, 0, 0, 0];
  for (const [period, llrs] of sendBatch(createDfe(options), { periods, blocks, length }, 1, bitsOf).entries()) {
    const wrong = (block, i) => Number(llrs[block * length + i] < 0) ^ bitsOf(block * periods + period)[i];
    for (let block = 1; block < blocks; block++) counts[wrong(block - 1, length - 1) + 2 * wrong(block, 0)]++;
  }
  const { chain } = createDfe(options);
  const withFirstBit = (shares, wrong) =>
    advance(
      shares,
      chain(0).filter(({ errors }) => (errors & 1) === wrong),
    );
  for (const [pair, count] of counts.entries()) {
    const expected = sum(counts) * sum(withFirstBit(withFirstBit(steadyState(chain), pair & 1), pair >> 1));
    expect(Math.abs(count - expected)).toBeLessThan(4.5 * Math.sqrt(expected));
  }
});

test.each([
  [{ tap: 0 }, 1.409e-4],
  [{}, 2.253e-4],
  [{ tap: 1 }, 5.628e-4],
  [{ tap: "1/0", precode: true }, 2.816e-4],
])("%j has the raw BER that a separate program gives at 15 dB", (options, expected) => {
  expect(rawBer({ esn0: 15, ...options }) / expected).toBeCloseTo(1, 3);
});

test.each([
  ["pam4", 3],
  ["pam4", 35.3],
  ["bpsk", 28.3],
])("without taps, %s at %d dB has one state and the errors of awgn", (modulation, esn0) => {
  const options = { esn0, tap: 0, modulation };
  expect(createDfe(options).startPeriod).toBeUndefined();
  expect(
    createDfe(options)
      .chain(0)
      .filter(({ to }) => to > 0),
  ).toEqual([]);
  expect(rawBer(options) / bitErrorRate(modulation, riceAverage(esn0))).toBeCloseTo(1, 6);
});

test("Gaussian tails keep their digits", () => {
  const known = [
    [-1, 0.8413447460685429],
    [0.3, 0.3820885778110474],
    [1.99, 0.023295467750211837],
    [2, 0.02275013194817922],
    [3, 0.0013498980316300957],
    [10, 7.619853024160593e-24],
    [37, 5.725571222525139e-300],
  ];
  for (const [z, tail] of known) expect(gaussianTail(z) / tail).toBeCloseTo(1, 12);
  expect(gaussianBetween(-37, -10) / gaussianTail(10)).toBeCloseTo(1, 12);
});

test("bad options are refused", () => {
  for (const tap of ["0.5/0.2/0.1/0.1", "0.5/", "half", 3, Number.NaN, []])
    expect(() => createDfe({ esn0: 10, tap })).toThrow(/up to 3 taps from -2 to 2/);
  expect(() => createDfe({ esn0: 10, modulation: "16qam" })).toThrow(/pam4/);
  expect(() => createDfe({ esn0: 201 })).toThrow(/between -150 and 200/);
});
