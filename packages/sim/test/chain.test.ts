import { describe, expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { countsOf, PLUGINS } from "./helpers.js";

const oneBatch = (link, options) =>
  compare({ plugins: PLUGINS, channel: "awgn", maxFrames: 1, links: [link], ...options });

/** The same plugins with their methods wrapped, which hides the batch path. */
const FRAME_BY_FRAME = PLUGINS.map((plugin) => {
  if (plugin.kind !== "code") return plugin;
  const create = (...args) => {
    const code = plugin.create(...args);
    return { ...code, decode: (...frame) => code.decode(...frame) };
  };
  return { ...plugin, create };
});

test.each([
  [{ code: "polar:n=64,k=30,crc=crc6,decoder=scl,list=4,adaptive=true,arithmetic=float" }, 0],
  [{ code: "polar:n=32,k=16,decoder=bp,iterations=9" }, 0],
  [{ code: "tanner:iterations=12" }, -2],
  [{ code: "rs:n=15,k=10,extended=true" }, 2],
  [{ code: "bch:n=31,t=2,decoder=chase,extended=true" }, 0],
  [{ code: "conv:k=40,poly=17/15,ending=tail-biting" }, -2],
  [
    {
      outer: "rs:n=15,k=11",
      interleaver: "forney:branches=3",
      inner: "conv:k=60,poly=17/15,arithmetic=float",
      rounds: 3,
    },
    -2,
  ],
  [
    {
      outer: "bch:n=31,t=2,decoder=chase",
      interleaver: "block:depth=4",
      inner: "conv:k=50,poly=7/5,decoder=bcjr",
      rounds: 2,
    },
    -3,
  ],
  [{ code: "tanner:rule=minsum,schedule=layered,scale=0.75,arithmetic=float" }, -1],
  [
    {
      outer: "polar:n=32,k=10,crc=crc8,arithmetic=float",
      interleaver: "random:depth=5",
      inner: "polar:n=16,k=9,rule=exact",
      rounds: 4,
    },
    0,
  ],
  [
    {
      outer: "polar:n=32,k=10,crc=crc8,decoder=bp",
      interleaver: "cbi",
      inner: "polar:n=32,k=12,crc=crc4,decoder=bp",
      rounds: 3,
    },
    -1,
  ],
  [
    {
      outer: "polar:n=32,k=10,crc=crc8,arithmetic=float",
      interleaver: "block:depth=9",
      inner: "tanner:iterations=5",
      rounds: 3,
    },
    -4,
  ],
])("%j has the same counts in all lanes as in one", async (link, esn0) => {
  const counts = countsOf(await oneBatch(link, { esn0 }));
  expect(countsOf(await oneBatch(link, { esn0, plugins: FRAME_BY_FRAME }))).toEqual(counts);
  expect(counts[0][0][1]).toBeGreaterThan(0);
});

test("feedback decodes nothing again where the first pass had no failure", async () => {
  let retries = 0;
  const [polar] = PLUGINS.filter(({ name }) => name === "polar");
  const create = (...args) => {
    const code = polar.create(...args);
    const decode = (llrs, known) => {
      retries += Number(known !== undefined);
      return code.decode(llrs, known);
    };
    return { ...code, decode };
  };
  const link = { outer: "tanner", interleaver: "block", inner: "spy:n=256,k=64", rounds: 8 };
  const plugins = [...PLUGINS, { ...polar, name: "spy", create }];
  await oneBatch(link, { plugins, esn0: -3 });
  expect(retries).toBe(0);
  await oneBatch(link, { plugins, esn0: -4.5 });
  expect(retries).toBeGreaterThan(0);
});

describe.each([
  { code: "uncoded:n=9" },
  ...["sc", "scl", "bp"].flatMap((decoder) =>
    ["rule=minsum,design=track", "rule=exact,systematic=true"].map((more) => ({
      code: `polar:n=64,k=20,iterations=5,decoder=${decoder},${more}`,
    })),
  ),
  { code: "polar:n=64,k=20,decoder=scl,crc=crc8,adaptive=true,construction=tal-vardy,design=track" },
  ...["flooding", "layered"].flatMap((schedule) =>
    ["spa", "minsum"].map((rule) => ({ code: `tanner:iterations=5,schedule=${schedule},rule=${rule}` })),
  ),
  { interleaver: "cbi", outer: "tanner:iterations=5", inner: "polar:n=64,k=20", rounds: 3 },
  { interleaver: "bi", outer: "tanner:iterations=5", inner: "polar:n=64,k=20,decoder=bp,iterations=5", rounds: 3 },
])("%j", (link) => {
  test.each([
    ["awgn", { esn0: 100 }, 0],
    ["bsc", { p: 0 }, 0],
    ["bsc", { p: 1 }, 0],
    ["bec", { p: 0 }, 0],
    ["bsc", { p: 0.5 }, 0.5],
    ["bec", { p: 1 }, 0.5],
  ])("on %s at %j has a BER of %d", async (channel, sweep, expected) => {
    const [{ ber, bits }] = (await oneBatch(link, { channel, ...sweep })).curves[0].points;
    expect(Math.abs(ber - expected)).toBeLessThanOrEqual((8 * expected * (1 - expected)) / Math.sqrt(bits));
  });
});
