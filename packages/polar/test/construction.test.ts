import { describe, expect, test } from "vitest";
import { erasureErrorRate, erasureLogOdds } from "../src/construction/bhattacharyya.js";
import { talVardyScores } from "../src/construction/tal-vardy.js";
import { createPolar } from "../src/index.js";

const PAPER_SET =
  "95 111 119 122 123 124 125 126 127 159 174 175 181 182 183 185 186 187 188 189 190 191 203 205 206 207 211 213 " +
  "214 215 217 218 219 220 221 222 223 227 229 230 231 233 234 235 236 237 238 239 240 241 242 243 244 245 246 247 " +
  "248 249 250 251 252 253 254 255";

describe("Tal-Vardy", () => {
  const designedAt = (design) => createPolar({ n: 256, k: 64, construction: "tal-vardy", design });

  test("at -3 dB gives the paper's code, with 36 correlated positions", () => {
    expect(designedAt(-3).informationSet.join(" ")).toBe(PAPER_SET);
    expect([-3.5, -3, -2.5].map((design) => designedAt(design).correlated.length)).toEqual([38, 36, 35]);
  });

  test("bounds the closed forms from above, and closely", () => {
    // At sigma = 2, the last of 16 bit channels is a repetition and errs with Q(2). The first is a parity check.
    const rates = talVardyScores({ n: 16, sent: 16 }, 10 * Math.log10(1 / 8)).map((score) => Math.exp(-score));
    expect(rates[15] / 0.022750132).toBeGreaterThan(0.9999);
    expect(rates[15] / 0.022750132).toBeLessThan(1.02);
    expect(rates[0]).toBeCloseTo((1 - (1 - 2 * 0.308537539) ** 16) / 2, 5);
  });
});

test("the paper's example of length 16 has its sets", () => {
  const code = createPolar({ n: 16, k: 8, construction: "bec", design: 0.2 });
  expect(code.informationSet).toEqual([7, 9, 10, 11, 12, 13, 14, 15]);
  expect(code.correlatedSet).toEqual([11, 13, 14, 15]);
  expect(code.correlated).toEqual([3, 5, 6, 7]);
});

test("the erasure construction follows Arikan's recursion", () => {
  let erasures = [0.4];
  while (erasures.length < 64) erasures = erasures.flatMap((z) => [2 * z - z * z, z * z]);
  for (const [i, odds] of erasureLogOdds({ n: 64, sent: 64 }, 0.4).entries())
    expect((2 * erasureErrorRate(odds)) / erasures[i]).toBeCloseTo(1, 9);
});

test("polarisation weight gives the order of the beta-expansion paper", () => {
  const order = [0, 1, 2, 4, 8, 3, 5, 6, 9, 10, 12, 7, 11, 13, 14, 15];
  for (let k = 1; k <= 16; k++) {
    expect(createPolar({ n: 16, k, construction: "pw" }).informationSet).toEqual(order.slice(-k).sort((a, b) => a - b));
  }
});

test("the Gaussian approximation nearly agrees with Tal-Vardy", () => {
  const [ga, exact] = ["ga", "tal-vardy"].map(
    (construction) => createPolar({ n: 1024, k: 512, construction, design: 0 }).informationSet,
  );
  expect(ga.filter((index) => !exact.includes(index)).length).toBeLessThanOrEqual(3);
});

describe.each([
  ["ga", ["auto", -40, -2, 100]],
  ["tal-vardy", ["auto", -30, 2, 100]],
  ["bec", ["auto", 0, 0.5, 1]],
  ["pw", ["auto"]],
])("%s", (construction, designs) => {
  const codes = designs.flatMap((design) =>
    [
      [1, 1],
      [2, 1],
      [32, 5],
      [128, 64],
      [128, 121],
    ].map(([n, k]) => createPolar({ n, k, construction, design })),
  );

  test("satisfies Corollary 1: no frozen row has a 1 in an information column", () => {
    for (const { n, informationSet } of codes) {
      const frozen = [...Array(n).keys()].filter((row) => !informationSet.includes(row));
      expect(frozen.filter((row) => informationSet.some((column) => (row & column) === column))).toEqual([]);
    }
  });

  test("has the correlated set of Proposition 2: rows of weight above one within the information columns", () => {
    for (const { informationSet, correlatedSet } of codes) {
      expect(correlatedSet).toEqual(
        informationSet.filter((row) => informationSet.filter((column) => (row & column) === column).length > 1),
      );
    }
  });
});

test.each([
  [{ n: 200, k: 64 }, /power of two/],
  [{ n: 131072, k: 64 }, /limit of 65536/],
  [{ n: 64, k: 65 }, /more than n/],
  [{ n: 64, k: 40, crc: "crc32" }, /plus 32 CRC bits/],
  [{ n: 64 }, /k is required/],
  [{ n: 64, k: 8, construction: "bec", design: -3 }, /erasure probability/],
  [{ n: 64, k: 8, list: 33 }, /list=33/],
  [{ n: 64, k: 8, crc: "crc33" }, /Did you mean "crc32"/],
  [{ n: 64, k: 8, crc: "0x1021" }, /needs its width/],
  [{ n: 64, k: 8, adaptive: true }, /needs decoder=scl and a crc/],
  [{ n: 4, k: 2, informationSet: [3, 3] }, /2 different indices/],
])("%j is refused", (options, cause) => {
  expect(() => createPolar(options)).toThrow(cause);
});
