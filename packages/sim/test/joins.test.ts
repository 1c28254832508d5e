import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import parity from "../../../examples/plugins/parity.ts";
import { compare, createLinkBuilder, formatResults, frontier, parseResults } from "../dist/index.js";
import { countsOf, PLUGINS } from "./helpers.js";
import { decodeParallel, decodeProduct, decodeProductHard, encodeParallel, encodeProduct } from "./join-twins.js";

const plugins = [...PLUGINS, parity];
const [builder, random] = [await createLinkBuilder({ plugins }), createRandom("joins")];
const rsc = (k, more = "") => `conv:k=${k},feedback=13,poly=15${more}`;
const TURBO = { join: "parallel", outer: rsc(128), inner: rsc(128), interleaver: "qpp:f1=15,f2=32" };
const PRODUCT = { join: "product", outer: "bch:n=15,k=11,extended=true", inner: "bch:n=15,k=7" };
const noisy = (bits, deviation) =>
  Array.from(bits, (bit) => (2 * (1 - 2 * bit + deviation * random.normal())) / deviation ** 2);
const simulate = (links, options) => compare({ plugins, channel: "awgn", links, ...options });

test.each([
  { outer: rsc(40), inner: rsc(40), steps: "exact", damping: 1 },
  {
    outer: rsc(40, ",keep=0111,arithmetic=float"),
    inner: rsc(40, ",keep=1011,arithmetic=float"),
    steps: "maxlog",
    damping: 0.75,
  },
  { outer: "bch:n=31,k=21", inner: "polar:n=64,k=21,systematic=true", steps: "exact", damping: 0.5 },
  { outer: "tanner", inner: rsc(64, ",ending=tail-biting"), steps: "maxlog", damping: 0.75 },
  { outer: "parity:k=9", inner: rsc(9), steps: "exact", damping: 1 },
])("the parallel join of %j is that of the textbook", (spec) => {
  const link = builder.link({ ...spec, join: "parallel", interleaver: "random", rounds: 2 });
  const [outer, inner, order] = [link.outer.code, link.inner.code, [...link.interleaver.layout.slots]];
  for (let trial = 0; trial < 20; trial++) {
    const message = random.bits(outer.k);
    const [sent] = link.encode([message]);
    expect([...sent]).toEqual(encodeParallel(outer, inner, order, message));
    const llrs = noisy(sent, 1.4);
    const [{ bits, ok }] = link.decode([llrs]);
    // A frame that verifies may have stopped a round early.
    if (!ok) expect([...bits]).toEqual(decodeParallel(outer, inner, order, llrs, { ...spec, rounds: 2 }));
  }
});

test("a product is encoded, and decoded either way, as in the textbook", () => {
  const [soft, hard] = ["turbo", "feedback"].map((receiver) => builder.link({ ...PRODUCT, receiver, rounds: 3 }));
  const [outer, inner] = [soft.outer.code, soft.inner.code];
  let failures = 0;
  for (let trial = 0; trial < 40; trial++) {
    const message = random.bits(77);
    const [sent] = soft.encode([message]);
    expect([...sent]).toEqual(encodeProduct(outer, inner, message));
    const llrs = noisy(sent, 1.1);
    const [{ bits }] = soft.decode([llrs]);
    expect([...bits]).toEqual(decodeProduct(outer, inner, llrs, { rounds: 3, damping: 0.5 }));
    const received = noisy(sent, 0.9).map((llr) => Number(llr < 0));
    expect([...hard.decodeHard([received])[0].bits]).toEqual(decodeProductHard(outer, inner, received, 3));
    failures += Number(bits.join() !== message.join());
  }
  expect(failures).toBeGreaterThan(2);
  expect(failures).toBeLessThan(38);
});

test("LTE's code sends 3k + 12 bits, and its results say how it was joined", async () => {
  const results = parseResults(
    formatResults(await simulate([TURBO, { ...TURBO, steps: "maxlog" }], { ebn0: 6, maxFrames: 1 })),
  );
  expect(results.curves).toMatchObject([
    { rate: 128 / 396, latencyBits: 396, link: { join: "parallel", receiver: "turbo", rounds: 10, damping: 1 } },
    { label: "qpp:f1=15,f2=32, max-log", link: { steps: "maxlog", damping: 0.75 } },
  ]);
  // The decoders agree at once, and stop when they have done so twice.
  for (const { points } of results.curves) expect(points[0].meanRounds).toBeCloseTo(2, 1);
});

test("damping of 0.75 or 1 is part of an id only where it is not the default", async () => {
  const links = [
    {},
    { damping: 1 },
    { damping: 0.75 },
    { steps: "maxlog" },
    { steps: "maxlog", damping: 1 },
    { join: "serial", inner: rsc(262), interleaver: "none" },
  ];
  const { curves } = await simulate(
    links.map((link) => ({ ...TURBO, ...link })),
    { ebn0: 9, maxFrames: 1 },
  );
  const ids = curves.map(({ id }) => id);
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3, 4, 5]);
});

test("counts are the same on threads, with a channel interleaver too", async () => {
  const links = [
    { ...TURBO, steps: "maxlog" },
    { ...PRODUCT, channelInterleaver: "block:depth=3" },
  ];
  const modules = ["algebraic", "convolutional", "interleavers", "channels"].map((name) =>
    import.meta.resolve(`@polarweave/${name}`),
  );
  const options = { ebn0: 1.5, maxFrames: 5000, minErrors: 1e6 };
  expect(countsOf(await simulate(links, { ...options, plugins: modules, threads: 2 }))).toEqual(
    countsOf(await simulate(links, options)),
  );
});

test.each([
  [{ ...TURBO, outer: "conv:k=128" }, /systematic codes, and conv:k=128/],
  [{ ...TURBO, inner: rsc(64) }, /same message/],
  [{ ...TURBO, interleaver: "block:depth=4" }, /permutes one message/],
  [{ ...TURBO, receiver: "feedback" }, /no feedback receiver/],
  [{ ...PRODUCT, interleaver: "random" }, /takes no interleaver/],
  [{ ...PRODUCT, outer: rsc(8, ",invert=01") }, /not linear/],
  [{ ...PRODUCT, outer: "rs:n=15,k=11" }, /no softDecoder/],
  [{ ...PRODUCT, outer: "bch:n=2047,t=1", inner: "bch:n=2047,t=1" }, /past the limit/],
  [{ code: "tanner", join: "product" }, /belongs to a concatenation/],
])("%j is refused", (spec, cause) => expect(() => builder.link(spec)).toThrow(cause));

test("a user's step that takes no rule gets a notice, and flips gets one only where it is not used", async () => {
  const notices = [];
  const noting = await createLinkBuilder({ plugins, onNotice: (notice) => notices.push(notice) });
  noting.link({ join: "product", outer: "parity", inner: "bch:n=15,k=11,flips=3", steps: "maxlog" });
  noting.link({ code: "bch:n=15,k=11,flips=3" });
  expect(notices).toEqual([
    expect.stringMatching(/parity: steps has no effect/),
    expect.stringMatching(/flips has no effect/),
  ]);
});

test("a frontier of a product is refused, saying why", () =>
  expect(frontier({ plugins, channel: "awgn", links: [PRODUCT], maxLatency: 1 })).rejects.toThrow(
    /product join has none/,
  ));
