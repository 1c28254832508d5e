import { createRandom } from "@polarweave/core";
import { checkInterleaver } from "@polarweave/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import plugins, { bi, block, cbi, deinterleave, interleave, layoutMetrics, none, random } from "../src/index.js";
import { algorithm1 } from "./algorithm-1.js";

const CORRELATED =
  "4 6 7 8 11 14 17 19 20 21 25 29 32 34 35 36 40 43 45 46 47 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63";
const PAPER = { outer: { n: 155, k: 64 }, inner: { n: 256, k: 64, correlated: CORRELATED.split(" ").map(Number) } };

const geometries = fc
  .tuple(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 40 }))
  .chain(([n, k]) =>
    fc.subarray([...Array(k).keys()]).map((correlated) => ({ outer: { n, k: 1 }, inner: { n: 2 * k, k, correlated } })),
  );
const forAll = (check) => fc.assert(fc.property(geometries, check), { seed: 1, numRuns: 600 });
const blocksOf = ({ slots }, k) =>
  Array.from({ length: slots.length / k }, (_, i) => [...slots.subarray(i * k, (i + 1) * k)]);

test.each(plugins.filter(({ name }) => !["table", "matrix", "qpp", "arp", "ccsds"].includes(name)))(
  "$name passes the conformance check",
  (plugin) => {
    expect(() => checkInterleaver(plugin)).not.toThrow();
  },
);

test.each([
  [none, {}],
  [bi, { cyclic: false }],
  [bi, { cyclic: true }],
  [cbi, {}],
  [block, { depth: 7 }],
  [random, { depth: 7, seed: 2 }],
])("$0.name with $1 sends every bit once and ends on a block in use", (plugin, options) => {
  forAll((geometry) => {
    const layout = plugin.layout(geometry, options);
    const sent = layout.slots.filter((bit) => bit >= 0).sort();
    expect(sent.length).toBe(layout.outerWords * geometry.outer.n);
    expect(sent.every((bit, i) => bit === i)).toBe(true);
    expect(layout.slots.slice(-geometry.inner.k).some((bit) => bit >= 0)).toBe(true);
  });
});

describe("cbi", () => {
  test("equals Algorithm 1 on the paper's example, slot for slot", () => {
    const { outerWords, slots } = cbi.layout(PAPER, {});
    expect([outerWords, slots.length / 64]).toEqual([37, 101]);
    expect(Array.from(slots, (bit) => bit + 1)).toEqual(
      algorithm1(
        155,
        64,
        PAPER.inner.correlated.map((i) => i + 1),
      ),
    );
  });

  test.each([32, 35, 37, 38, 40])("is needed in general form: with Kc = %d, Algorithm 1 is no permutation", (Kc) => {
    const sent = algorithm1(
      155,
      64,
      Array.from({ length: Kc }, (_, i) => 65 - Kc + i),
    ).filter((bit) => bit > 0);
    expect(sent.length === (Kc + 1) * 155 && new Set(sent).size === sent.length).toBe(false);
  });

  test("never gives two correlated positions of a block to one word, nor one to the block's owner", () => {
    forAll((geometry) => {
      const layout = cbi.layout(geometry, {});
      const { k, correlated } = geometry.inner;
      for (const [index, slots] of blocksOf(layout, k).entries()) {
        const words = correlated.filter((i) => slots[i] >= 0).map((i) => Math.floor(slots[i] / geometry.outer.n));
        expect(new Set([...words, index % layout.outerWords]).size).toBe(words.length + 1);
      }
    });
  });

  test("refuses an inner code without the capability", () => {
    expect(() => cbi.layout({ outer: PAPER.outer, inner: PAPER.outer }, {})).toThrow(/`correlated`/);
  });
});

test("bi puts bit p of word w in block p, at position w or w + p", () => {
  const geometry = { outer: { n: 3, k: 1 }, inner: { n: 4, k: 3 } };
  expect(blocksOf(bi.layout(geometry, { cyclic: false }), 3)).toEqual([
    [0, 3, 6],
    [1, 4, 7],
    [2, 5, 8],
  ]);
  expect(blocksOf(bi.layout(geometry, { cyclic: true }), 3)).toEqual([
    [0, 3, 6],
    [7, 1, 4],
    [5, 8, 2],
  ]);
});

test("random depends on its seed", () => {
  const [a, b] = [1, 2].map((seed) => random.layout(PAPER, { depth: 4, seed }).slots);
  expect(a).not.toEqual(b);
});

test.each([
  [none, {}, { outerWords: 64, innerBlocks: 155, padding: 0, latency: 4, maxSharedBits: 64 }],
  [bi, {}, { outerWords: 64, innerBlocks: 155, latency: 155, buffer: 64 * 155, maxSharedBits: 1, correlatedPairs: 0 }],
  [cbi, {}, { outerWords: 37, innerBlocks: 101, padding: 729, latency: 101, maxSharedBits: 28, correlatedPairs: 0 }],
  [cbi, {}, { averageDelay: 101 / 37, rate: (37 * 64) / (101 * 256) }],
  [block, { depth: 16 }, { outerWords: 16, innerBlocks: 39, latency: 39, maxSharedBits: 4 }],
  [block, { depth: 37 }, { outerWords: 37, innerBlocks: 90, latency: 90, maxSharedBits: 2 }],
])("the metrics of $0.name between the paper's codes (%#)", (plugin, options, expected) => {
  expect(layoutMetrics(plugin.layout(PAPER, options), PAPER)).toMatchObject(expected);
});

test("correlated pairs are counted within each block", () => {
  const geometry = { outer: { n: 8, k: 1 }, inner: { n: 4, k: 4, correlated: [1, 2, 3] } };
  expect(layoutMetrics(none.layout(geometry, {}), geometry).correlatedPairs).toBe(6);
});

test("deinterleaving undoes interleaving", () => {
  const layout = cbi.layout(PAPER, {});
  const words = createRandom(1).bits(37 * 155);
  expect([...deinterleave(layout, interleave(layout, words))]).toEqual([...words]);
});

test("a period past the limit is refused before it is allocated", () => {
  expect(() => block.layout(PAPER, { depth: 1e12 })).toThrow(/past the limit/);
});
