import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import { createPolar } from "../src/index.js";

/** The LLR of the next bit of u in integers, with every sum saturated. */
function nextLlr(llrs, before, most) {
  if (llrs.length === 1) return llrs[0];
  const half = llrs.length / 2;
  const pairs = llrs.slice(0, half).map((a, i) => [a, llrs[half + i]]);
  if (before.length < half)
    return nextLlr(
      pairs.map(([a, b]) => Math.sign(a * b) * Math.min(Math.abs(a), Math.abs(b))),
      before,
      most,
    );
  const left = pairs.map((_, c) => before.slice(0, half).reduce((sum, bit, r) => ((r & c) === c ? sum ^ bit : sum), 0));
  return nextLlr(
    pairs.map(([a, b], i) => Math.max(-most, Math.min(most, left[i] ? b - a : b + a))),
    before.slice(half),
    most,
  );
}

/** With a list of 1 this is SC. */
function decode(llrs, informationSet, size, most) {
  let paths = [{ u: [], metric: 0 }];
  for (const i of llrs.keys()) {
    paths = paths.flatMap(({ u, metric }) => {
      const llr = nextLlr(llrs, u, most);
      const bits = informationSet.includes(i) ? [Number(llr < 0), Number(llr >= 0)] : [0];
      return bits.map((bit) => ({ u: [...u, bit], metric: metric + Math.max(0, bit ? llr : -llr) }));
    });
    if (informationSet.includes(i)) paths = paths.sort((a, b) => a.metric - b.metric).slice(0, size);
  }
  const [{ u }] = paths.sort((a, b) => a.metric - b.metric);
  return informationSet.map((index) => u[index]);
}

test.each([2, 4, 6].flatMap((bits) => [1, 4].map((list) => ({ bits, list }))))(
  "with $bits bits and a list of $list, it agrees with plain integers",
  ({ bits, list }) => {
    const [random, fraction, most] = [createRandom("fixed", bits), bits / 2 - 1, 2 ** (bits - 1) - 1];
    const code = createPolar({ n: 64, k: 36, bits, ...(list > 1 && { decoder: "scl", list }) });
    for (let frame = 0; frame < 80; frame++) {
      const llrs = Array.from(code.encode(random.bits(code.k)), (bit) =>
        Math.fround(2.6 * (1 - 2 * bit) + 2.3 * random.normal()),
      );
      const integers = llrs.map((llr) => Math.max(-most, Math.min(most, Math.round(llr * 2 ** fraction))));
      expect([...code.decode(llrs).bits]).toEqual(decode(integers, code.informationSet, list, most));
    }
  },
);

test.each([
  [{ bits: 6, decoder: "bp" }, /needs decoder=sc or scl/],
  [{ bits: 6, rule: "exact" }, /rule=minsum/],
  [{ bits: 4, fraction: 4 }, /3 is the most/],
  [{ fraction: 2 }, /fraction needs bits/],
])("%j is refused", (options, cause) => expect(() => createPolar({ n: 8, k: 4, ...options })).toThrow(cause));
