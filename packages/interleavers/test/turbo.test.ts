import { checkLayout, type InterleaverPlugin } from "@polarweave/core";
import { expect, test } from "vitest";
import { arp, ccsds, matrix, none, permutationMetrics, qpp, random, sRandom, table } from "../src/index.js";

const square = (k: number) => ({ outer: { n: k, k }, inner: { n: k, k } });
const range = (count: number) => [...Array(count).keys()];
const isPermutation = (order: number[]) => new Set(order).size === order.length;

function orderOf(plugin: InterleaverPlugin, k: number, options: object = {}, text = ""): number[] {
  const layout = plugin.layout(square(k), options, { readFile: () => new TextEncoder().encode(text), warn() {} });
  checkLayout(layout, square(k));
  expect([layout.outerWords, layout.slots.length]).toEqual([1, k]);
  return [...layout.slots];
}

function refusalOf(run: () => unknown): string {
  try {
    run();
  } catch (error) {
    return (error as Error).message;
  }
  return "";
}

/** The refusal names two outputs that do collide. */
function expectCollision(message: string, twin: number[]): void {
  const [, first, second, input] = (/Outputs (\d+) and (\d+) both take input (\d+)/.exec(message) ?? []).map(Number);
  expect([first < second, twin[first], twin[second]]).toEqual([true, input, input]);
}

test("qpp is its polynomial, and is refused with a true cause just where that is no permutation", () => {
  for (const k of [2, 9, 12, 18, 30, 40]) {
    for (const [f1, f2] of range(k * k).map((pair) => [pair % k, Math.floor(pair / k)])) {
      const twin = range(k).map((i) => (f1 * i + f2 * i * i) % k);
      if (isPermutation(twin)) {
        expect(orderOf(qpp, k, { f1, f2 })).toEqual(twin);
        continue;
      }
      const message = refusalOf(() => orderOf(qpp, k, { f1, f2 }));
      expectCollision(message, twin);
      const factor = Number(/(?:factor|multiple of) (\d+)/.exec(message)?.[1]);
      if (message.includes("share")) expect([k % factor, f1 % factor]).toEqual([0, 0]);
      else if (message.includes("multiple")) expect([k % factor, f2 % factor > 0]).toEqual([0, true]);
      else expect([k % 4, (f1 + f2) % 2]).toEqual([2, 0]);
    }
  }
});

test("qpp is exact where f2 i² passes 2^53", () => {
  const [k, f1, f2] = [3 * 2 ** 17, 2 ** 52 + 1, 6 * 10 ** 14 + 6];
  const order = orderOf(qpp, k, { f1, f2 });
  for (const i of [1n, 77777n, BigInt(k - 1)])
    expect(order[Number(i)]).toBe(Number((BigInt(f1) * i + BigInt(f2) * i * i) % BigInt(k)));
});

test.each([
  "\uFEFFi,K,f1,f2\r\n1,40,3,10\r\n2,48,7,12\r\n",
  "40 3 10\n48 7 12",
  "1;40;3;10\n2;48;7;12",
  "48,7,12",
  "f2,f1,k\n10,3,40\n12,7,48",
  ",k,f1,f2\n0,40,3,10\n1,48,7,12",
  "i K f1 f2 i K f1 f2\n1 40 3 10 2 48 7 12",
])("qpp reads the table %j", (text) => {
  expect(orderOf(qpp, 48, { file: "t" }, text)).toEqual(orderOf(qpp, 48, { f1: 7, f2: 12 }));
});

test.each([
  [{ file: "t" }, "40 3 10\n56 19 42\n64 7 16", /no row for k = 48. The nearest are 40 and 56/],
  [{ file: "t" }, "48 7 12\n48 5 12", /other coefficients in line 1/],
  [{ file: "t" }, "40 3 10\n48 7", /2 numbers, and line 1 has 3/],
  [{ file: "t" }, "i,K,f1\n48,416,25", /is missing/],
  [{ file: "t" }, "40 3 10 1\n48 7 12 1", /needs k, f1 and f2/],
  [{ file: "t" }, "bits f2 f1\n48 12 7", /another order/],
  [{ file: "t" }, "48 6 12", /share the factor 6/],
  [{ file: "t", f1: 7 }, "", /not both/],
  [{ f1: 7 }, "", /needs both/],
])("qpp refuses %j with %j", (options, text, cause) => {
  expect(() => orderOf(qpp, 48, options, text)).toThrow(cause);
});

test("arp is its formula, and is refused just where that is no permutation", () => {
  for (const shifts of [[0], [24, 24, 0, 12], [0, 1], [0, -6, 3], [0, 5, 10, 0, 5], [0, 2, 0, 2]]) {
    for (let step = 1; step < 50; step++) {
      const twin = range(48).map((i) => (step * i + shifts[i % shifts.length] + 5 + 48) % 48);
      const run = () => orderOf(arp, 48, { step, shifts: shifts.join("/"), start: 5 });
      if (isPermutation(twin)) expect(run()).toEqual(twin);
      else expectCollision(refusalOf(run), twin);
    }
  }
  expect(() => orderOf(arp, 48, { step: 9, shifts: 0 })).toThrow(/share the factor 3/);
  expect(() => orderOf(arp, 48, { step: 7, shifts: "0/1" })).toThrow(/differ modulo 2/);
  expect(() => orderOf(arp, 48, { step: 7, shifts: "0/5/10/0/5" })).toThrow(/5, does not divide k/);
  expect(() => orderOf(arp, 48, { step: 7, shifts: "0//4" })).toThrow(/not a whole number/);
});

test.each([1784, 3568, 7136, 8920, 40])("ccsds is the standard's rule, which counts from 1, at k = %i", (k) => {
  const [k1, k2, primes] = [8, k / 8, [31, 37, 43, 47, 53, 59, 61, 67]];
  const twin = range(k).map((index) => {
    const s = index + 1;
    const m = (s - 1) % 2;
    const i = Math.floor((s - 1) / (2 * k2));
    const j = Math.floor((s - 1) / 2) - i * k2;
    const t = (19 * i + 1) % (k1 / 2);
    const c = (primes[t % 8] * j + 21 * m) % k2;
    return 2 * (t + (c * k1) / 2 + 1) - m;
  });
  expect(orderOf(ccsds, k).map((input) => input + 1)).toEqual(twin);
});

test("ccsds refuses a length at which its rule is no permutation", () => {
  expect(() => orderOf(ccsds, 100)).toThrow(/multiple of 8/);
  for (const prime of [31, 37, 43, 47]) expect(() => orderOf(ccsds, 16 * prime)).toThrow(`prime ${prime} divides k`);
});

function sendsApart(order: number[], spread: number): boolean {
  const outputOf: number[] = [];
  for (const [output, input] of order.entries()) outputOf[input] = output;
  return outputOf.every((output, input) =>
    outputOf.slice(input + 1, input + 1 + spread).every((other) => Math.abs(other - output) > spread),
  );
}

test.each([2, 7, 40, 333, 6144])("s-random has the largest spread that it names, and those below, at k = %i", (k) => {
  const largest = Number(/is spread=(\d+)/.exec(refusalOf(() => orderOf(sRandom, k, { spread: k })))?.[1]);
  expect(largest).toBeGreaterThanOrEqual(Math.floor(Math.sqrt(k / 2)) - 1);
  expect(orderOf(sRandom, k)).toEqual(orderOf(sRandom, k, { spread: largest }));
  for (const spread of [largest, Math.max(0, largest - 1), largest >> 1])
    expect(sendsApart(orderOf(sRandom, k, { spread }), spread)).toBe(true);
  expect(() => orderOf(sRandom, k, { spread: largest + 1 })).toThrow(`is spread=${largest}.`);
});

test("s-random follows its seed", () => {
  expect(orderOf(sRandom, 200, { spread: 8, seed: 2 })).not.toEqual(orderOf(sRandom, 200, { spread: 8 }));
});

test("in series, the symbols of `depth` words are permuted whole", () => {
  const geometry = { outer: { n: 60, k: 44, symbolBits: 3 }, inner: { n: 100, k: 50 } };
  const { outerWords, slots } = qpp.layout(geometry, { f1: 3, f2: 10, depth: 2 });
  const bits = orderOf(qpp, 40, { f1: 3, f2: 10 }).flatMap((symbol) => range(3).map((bit) => 3 * symbol + bit));
  expect([outerWords, [...slots]]).toEqual([2, [...bits, ...Array(30).fill(-1)]]);
});

test("spread and contention are as defined", () => {
  const k = 120;
  const orders = [
    orderOf(none, k),
    orderOf(random, k, { depth: 1 }),
    orderOf(matrix, k, { columns: 10 }),
    orderOf(table, k, { file: "t" }, range(k).reverse().join("\n")),
    orderOf(qpp, k, { f1: 103, f2: 90 }),
    orderOf(arp, k, { step: 13, shifts: "24/24/0/12" }),
    orderOf(sRandom, k),
    orderOf(ccsds, k),
  ];
  for (const p of orders) {
    const distances = range(k).flatMap((i) => range(i).map((j) => i - j + Math.abs(p[i] - p[j])));
    const isFree = (m: number, w = k / m) =>
      range(w).every((j) => isPermutation(range(m).map((t) => Math.floor(p[j + t * w] / w))));
    expect(permutationMetrics(p)).toEqual({
      spread: Math.min(...distances),
      contentionFree: range(65).filter((m) => m > 1 && k % m === 0 && isFree(m)),
    });
  }
  expect(permutationMetrics([0])).toEqual({ spread: null, contentionFree: [] });
});
