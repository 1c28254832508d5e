import { defineCode } from "@polarweave/core";
import { describe, expect, test } from "vitest";
import { compare, createLinkBuilder, distance, floorAt } from "../dist/index.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";

const plugins = PLUGINS;
const rsc = (k: number, more = ""): string => `conv:k=${k},feedback=13,poly=15${more}`;
const parallel = (outer: string, inner = outer, interleaver = "random") => ({
  join: "parallel" as const,
  outer,
  inner,
  interleaver,
});
const linesOf = ({ spectrum }) => spectrum.map(({ weight, count, messageWeight }) => [weight, count, messageWeight]);

/** The spectrum from the codewords of every message with at most `mostOnes` ones, by the public encoder. */
async function bruteForce(spec, { k, frames, maxWeight }, mostOnes = k): Promise<number[][]> {
  const link = (await createLinkBuilder({ plugins })).link(spec);
  const encode = (one: number): bigint => {
    const messages = Array.from({ length: frames }, (_, word) =>
      Uint8Array.from({ length: k / frames }, (_, i) => Number((word * k) / frames + i === one)),
    );
    return BigInt(
      `0b${link
        .encode(messages)
        .map((block) => block.join(""))
        .join("")}`,
    );
  };
  const rows = Array.from({ length: k }, (_, i) => encode(i) ^ encode(-1));
  const lines = new Map<number, number[]>();
  const extend = (word: bigint, from: number, ones: number): void => {
    for (let i = from; i < k && ones <= mostOnes; i++) {
      const weight = (word ^ rows[i]).toString(2).replaceAll("0", "").length;
      const [, count, sum] = lines.get(weight) ?? [0, 0, 0];
      if (weight <= maxWeight) lines.set(weight, [weight, count + 1, sum + ones]);
      extend(word ^ rows[i], i + 1, ones + 1);
    }
  };
  extend(0n, 0, 1);
  return [...lines.values()].sort(([a], [b]) => a - b);
}

describe("the spectrum is that of brute force", () => {
  test.each([
    ["trellis", { code: "conv:k=12,poly=7/5" }],
    ["trellis", { code: "conv:k=12,rate=3/4,invert=01" }],
    ["trellis", { code: "conv:k=12,poly=15/17,ending=tail-biting" }],
    ["trellis", { code: rsc(12, ",ending=tail-biting,keep=1110") }],
    ["trellis", { code: rsc(12, ",ending=none") }],
    ["trellis", parallel(rsc(13))],
    ["trellis", parallel(rsc(13, ",ending=tail-biting"))],
    ["trellis", parallel(rsc(12, ",keep=1110"), rsc(12, ",keep=1011,ending=none"))],
    ["trellis", parallel(rsc(12, ",keep=011111"), "conv:k=12,feedback=7,poly=5/3,invert=010")],
    ["trellis", parallel(rsc(13, ",ending=none"), "conv:k=13,feedback=7,poly=5,ending=tail-biting")],
    ["polar", { code: "polar:n=64,k=12" }],
    ["polar", { code: "polar:n=32,k=13,systematic=true" }],
    ["polar", { code: "polar:n=16,k=6,informationSet=3/6/7/9/12/15" }],
    ["polar", { code: "polar:n=16,k=6,informationSet=3/6/7/9/12/15,systematic=true" }],
    ["polar", { code: "polar:n=32,k=11,crc=crc4" }],
    ["enumeration", { code: "polar:n=32,k=12,crc=crc6" }],
    ["enumeration", { code: "polar:sent=27,k=11" }],
    ["polar", { code: "polar:n=8,k=4", channelInterleaver: "block:depth=3" }],
    ["enumeration", { outer: "polar:n=8,k=4", interleaver: "block:depth=3", inner: "conv:k=12,poly=7/5" }],
    ["product", { join: "product", outer: "polar:n=8,k=4,systematic=true", inner: "conv:k=3,feedback=7,poly=5" }],
  ])("by %s for %j", async (method, link) => {
    const found = await distance({ plugins, link });
    expect(found).toMatchObject({ method, exact: true });
    expect(found.spectrum.length).toBeGreaterThan(0);
    expect(linesOf(found)).toEqual(await bruteForce(link, found));
  });

  test("for every word of a parallel join", async () => {
    const link = parallel(rsc(12, ",ending=tail-biting"), rsc(12));
    const found = await distance({ plugins, link, maxWeight: 100 });
    expect(found.spectrum.reduce((sum, { count }) => sum + count, 0)).toBe(2 ** 12 - 1);
    expect(linesOf(found)).toEqual(await bruteForce(link, found));
  });

  test("on information sets", async () => {
    const link = { outer: "polar:n=8,k=7,systematic=true", interleaver: "block:depth=4", inner: "uncoded:n=32" };
    const found = await distance({ plugins, link, maxWeight: 4 });
    expect(found).toMatchObject({ method: "information-sets", exact: false, k: 28 });
    expect(found.missChance).toBeLessThan(1e-3);
    expect(linesOf(found)).toEqual(await bruteForce(link, found, 4));
  });
});

test("LTE's code at k = 40 has its known spectrum", async () => {
  const found = await distance({ plugins, link: parallel(rsc(40), rsc(40), "qpp:f1=3,f2=10") });
  expect(linesOf(found).join(" ")).toBe("11,1,3 12,1,2 13,2,4 14,1,2 15,2,4");
});

test("the closed form of a polar code agrees with a search", async () => {
  const link = { code: PAPER_INNER };
  const [closed, searched] = [await distance({ plugins, link }), await distance({ plugins, link, maxWeight: 24 })];
  expect([closed.method, searched.method]).toEqual(["polar", "information-sets"]);
  expect(closed.spectrum).toMatchObject([{ weight: 16, count: 16 }]);
  expect(searched.spectrum).toEqual(closed.spectrum);
});

test("a short search owns to the share of words that it missed", async () => {
  const { spectrum, missChance } = await distance({ plugins, link: { code: "tanner" }, maxWeight: 20, tries: 400 });
  expect(Math.abs(1 - spectrum[0].count / 1023 - Number(missChance))).toBeLessThan(0.1);
});

test("what is not linear, or is too large, is refused by name", async () => {
  const encode = ([a, b]: Uint8Array) => Uint8Array.of(a, b, a & b);
  const decode = () => ({ bits: new Uint8Array(2) });
  const and = defineCode({ name: "and", summary: "", create: () => ({ n: 3, k: 2, encode, decode }) });
  await expect(distance({ plugins: [and], link: { code: "and" } })).rejects.toThrow("and is not linear");
  await expect(distance({ plugins, link: { code: "uncoded:n=8000" } })).rejects.toThrow("k = 8000");
});

describe("the floor", () => {
  // A repetition code has one word, so its floor is its error rate.
  const links = [{ code: "polar:n=4,k=1,construction=pw" }];
  test.each([
    ["awgn", { ebn0: 3 }],
    ["awgn:modulation=qpsk", { ebn0: 3 }],
    ["fading", { ebn0: 4 }],
    ["bsc", { p: 0.1 }],
    ["bec", { p: 0.5 }],
  ])("of a repetition code is what is counted on %s", async (channel, sweep) => {
    const { curves } = await compare({ plugins, links, channel, ...sweep, minErrors: 4000, floors: true });
    const [{ floor, points }] = curves;
    expect(Math.abs(floorAt(floor, points[0]).fer / points[0].fer - 1)).toBeLessThan(0.06);
  });

  test.each(["awgn:modulation=pam4", "fading:coherence=4", "fading:doppler=0.01", "fading:rice=1"])(
    "is not made up for %s",
    async (channel) => {
      const notices: string[] = [];
      const onNotice = (notice: string) => notices.push(notice);
      const { curves } = await compare({ plugins, links, channel, ebn0: 0, floors: true, onNotice });
      expect(curves[0].floor).toBeUndefined();
      expect(notices.join()).toContain("has no floor");
    },
  );
});
