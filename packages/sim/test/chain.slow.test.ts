// The batch path against a plain receiver that takes one frame at a time, and so decodes in floats.
import { createAwgn } from "@polarweave/channels";
import { block, cbi, deinterleave } from "@polarweave/interleavers";
import { createTanner } from "@polarweave/ldpc";
import { createPolar } from "@polarweave/polar";
import { describe, expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const oneBatch = (link, options) =>
  compare({ plugins: PLUGINS, channel: "awgn", maxFrames: 1, links: [link], ...options });

describe.each([
  ["64 periods a batch", cbi, {}, "sc"],
  ["8 periods a batch, with soft hand-over", block, { depth: 300 }, "bp"],
  ["one period a batch", block, { depth: 2001 }, "sc"],
])("with %s", (_, interleaver, options, decoder) => {
  test("a textbook receiver finds the same errors in what the channel carried", async () => {
    const inner = createPolar({ n: 256, k: 64, design: -3, decoder });
    const [outer, clean] = [createTanner(), createPolar({ n: 256, k: 64, design: -3 })];
    const layout = interleaver.layout({ outer, inner }, options);
    const carried = [];
    const awgn = createAwgn({ esn0: -5.6 });
    const transmit = (bits, random) => {
      carried.push({ bits, llrs: awgn.transmit(bits, random) });
      return carried.at(-1).llrs;
    };
    const tap = { kind: "channel", name: "tap", parameter: "esn0", create: () => ({ transmit }) };
    const link = {
      outer: "tanner",
      interleaver: { name: interleaver.name, ...options },
      inner: `polar:n=256,k=64,design=-3,decoder=${decoder},arithmetic=float`,
    };
    const [point] = (await oneBatch(link, { plugins: [...PLUGINS, tap], channel: "tap", esn0: 0 })).curves[0].points;

    const hard = ({ bits }) => Array.from(bits, (bit) => (bit ? -3 : 3));
    const receive = (slots) => {
      const llrs = deinterleave(layout, slots);
      return Array.from({ length: layout.outerWords }, (_, word) =>
        outer.decode(llrs.subarray(word * 155, (word + 1) * 155)),
      );
    };
    const periods = Array.from({ length: point.periods }, (_, period) => {
      const blocks = carried.filter((_, frame) => frame % point.periods === period);
      const sent = receive(blocks.flatMap(({ bits }) => hard(clean.decode(hard({ bits })))));
      const got = receive(
        blocks.map(({ llrs }) => inner.decode(llrs)).flatMap((decoded) => [...(decoded.llrs ?? hard(decoded))]),
      );
      expect(sent.every(({ ok, bits }) => ok && bits.includes(1))).toBe(true);
      return got.map(({ bits }, word) => bits.filter((bit, i) => bit !== sent[word].bits[i]).length);
    });
    const sum = (values, power = 1) => values.reduce((total, value) => total + value ** power, 0);
    const [bits, frames] = [
      periods.map((errors) => sum(errors)),
      periods.map((errors) => errors.filter(Boolean).length),
    ];
    expect(point.bitErrors).toBeGreaterThan(0);
    expect(point.work[0]).toMatchObject({
      failedPeriods: bits.filter(Boolean).length,
      frameErrors: sum(frames),
      frameErrorsSquared: sum(frames, 2),
      bitErrors: sum(bits),
      bitErrorsSquared: sum(bits, 2),
    });
  });
});
