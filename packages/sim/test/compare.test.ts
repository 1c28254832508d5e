// Worker threads load the built package, so these tests do too.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import core, { InputError } from "@polarweave/core";
import { BATCH } from "@polarweave/core/internal";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { compare, mergeResults, RunError, readResults } from "../dist/index.js";
import toys from "./toys.mjs";

const folder = mkdtempSync(join(tmpdir(), "polarweave-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;
const newFile = () => join(folder, `${files++}.json`);

const BATCH_FRAMES = 8192;
const TOYS = new URL("./toys.mjs", import.meta.url);
const run = (options) =>
  compare({ plugins: [TOYS], links: [{ code: "repeat" }], channel: "flip", p: 0.02, threads: 2, ...options });
const firstPoint = ({ curves }) => curves[0].points[0];
const countsOf = ({ curves }) =>
  curves.map(({ points }) => points.map((point) => [point.frames, point.bitErrors, point.berInterval]));

test("a repetition code has its closed-form error rate", async () => {
  const { ber, bits } = firstPoint(await run({ p: 0.1, minErrors: 5000 }));
  const expected = 3 * 0.1 ** 2 - 2 * 0.1 ** 3;
  expect(Math.abs(ber - expected)).toBeLessThan(4 * Math.sqrt(expected / bits));
});

test("counts depend on the seed, and not on threads, on bare plugins or on neighbouring points", async () => {
  const alone = countsOf(await run({ threads: 1 }));
  for (const options of [{ threads: 2 }, { threads: 3 }, { plugins: [toys] }])
    expect(countsOf(await run(options))).toEqual(alone);
  expect(countsOf(await run({ p: [0.3, 0.02] }))[0][1]).toEqual(alone[0][0]);
  expect(countsOf(await run({ seed: 2 }))).not.toEqual(alone);
});

test("a point stops at the first batch that meets a limit", async () => {
  const { frames, failedPeriods } = firstPoint(await run({ minErrors: 50 }));
  expect(failedPeriods).toBeGreaterThanOrEqual(50);
  expect(firstPoint(await run({ maxFrames: frames - BATCH_FRAMES })).failedPeriods).toBeLessThan(50);
  expect(firstPoint(await run({ maxFrames: BATCH_FRAMES + 1 })).frames).toBe(2 * BATCH_FRAMES);
});

test("a time limit gives every point a share", async () => {
  // The clock moves only as frames are sent, by a tenth of a second for each batch.
  let frames = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (100 * frames) / BATCH_FRAMES);
  onTestFinished(() => clock.mockRestore());
  const [repeat, flip] = toys;
  const create = (p) => ({
    transmit(bits, random) {
      frames++;
      return flip.create(p).transmit(bits, random);
    },
  });
  const plugins = [repeat, { ...flip, create }];
  const { curves } = await run({ p: [0.001, 0.002, 0.003], minErrors: 1e9, maxSeconds: 3, plugins });
  expect(curves[0].points.map(({ p }) => p)).toEqual([0.001, 0.002, 0.003]);
});

test("an abort resolves with what was counted, after progress events", async () => {
  const controller = new AbortController();
  const onProgress = ({ current }) => current?.frames > 0 && controller.abort();
  expect(firstPoint(await run({ minErrors: 1e9, signal: controller.signal, onProgress })).frames).toBeGreaterThan(0);
});

test("a run that ends while its thread loads a module lets the loading finish, or Node could abort", async () => {
  const home = mkdtempSync(join(folder, "slow-"));
  const [module, log, gate] = ["slow.mjs", "log", "gate"].map((name) => join(home, name));
  const controller = new AbortController();
  writeFileSync(
    module,
    `import { appendFileSync, existsSync } from "node:fs";
    import { setTimeout } from "node:timers/promises";
    import { isMainThread } from "node:worker_threads";
    export { default } from ${JSON.stringify(TOYS)};
    if (!isMainThread) {
      appendFileSync(${JSON.stringify(log)}, "begun");
      while (!existsSync(${JSON.stringify(gate)})) await setTimeout(20);
      appendFileSync(${JSON.stringify(log)}, " and ended");
    }`,
  );
  // The last report comes just before the threads are dismissed, so the loading goes on only after that.
  const onProgress = () => controller.signal.aborted && setImmediate(() => writeFileSync(gate, ""));
  const running = run({ plugins: [module], threads: 1, signal: controller.signal, onProgress });
  await expect.poll(() => existsSync(log), { timeout: 20000 }).toBe(true);
  controller.abort();
  await running;
  const written = readFileSync(log, "utf8");
  rmSync(home, { recursive: true });
  expect(written).toBe("begun and ended");
});

test("a batch path of another version runs frame by frame, with a notice and the same counts", async () => {
  const [uncoded] = core;
  const alien = {
    ...uncoded,
    create: (options) => {
      const code = uncoded.create(options);
      return { ...code, [BATCH]: { ...code[BATCH], version: 99, bind: undefined } };
    },
  };
  const notices = [];
  const options = { links: [{ code: "uncoded:n=5" }], onNotice: (notice) => notices.push(notice) };
  expect(countsOf(await run({ ...options, plugins: [toys, alien] }))).toEqual(
    countsOf(await run({ ...options, plugins: [toys, uncoded] })),
  );
  expect(notices).toEqual([expect.stringMatching(/uncoded has batch interface 99.*frame by frame/)]);
});

describe("a results file", () => {
  test("is continued to exactly the counts of one run, and reports all its work under looser limits", async () => {
    const out = newFile();
    await run({ out, minErrors: 20 });
    const whole = countsOf(await run({ minErrors: 120 }));
    expect(countsOf(await run({ out, minErrors: 120 }))).toEqual(whole);
    const before = readFileSync(out, "utf8");
    expect(countsOf(await run({ out, minErrors: 1 }))).toEqual(whole);
    expect(readFileSync(out, "utf8")).toBe(before);
    expect(readdirSync(folder).filter((name) => !name.endsWith(".json"))).toEqual([]);
  });

  test("keeps old points, and keeps the curve of a plugin that has changed apart", async () => {
    const [out, module, helper] = [newFile(), join(folder, "plugin", "main.mjs"), join(folder, "plugin", "helper.mjs")];
    mkdirSync(join(folder, "plugin"));
    writeFileSync(module, 'export { default } from "./helper.mjs";');
    writeFileSync(helper, readFileSync(TOYS));
    await run({ out, plugins: [module], p: 0.3 });
    await run({ out, plugins: [module], p: 0.2 });
    writeFileSync(helper, `${readFileSync(TOYS)}\n// changed`);
    await run({ out, plugins: [module], p: 0.1 });
    expect(readResults(out).curves.map(({ points }) => points.map(({ p }) => p))).toEqual([[0.1], [0.2, 0.3]]);
    rmSync(join(folder, "plugin"), { recursive: true });
  });

  test("pools seeds", async () => {
    const out = newFile();
    const [a, b] = [await run({ out, p: 0.2 }), await run({ p: 0.2, seed: 2 })];
    const pooled = firstPoint(await run({ out, p: 0.2, seed: 2 }));
    expect(pooled.bitErrors).toBe(firstPoint(a).bitErrors + firstPoint(b).bitErrors);
    expect(firstPoint(mergeResults([a, b, a])).berInterval).toEqual(pooled.berInterval);
  });

  test.each([
    ["foreign", () => '{ "name": "my-thesis" }', /not a Polarweave results file/],
    ["cut short", (text) => text.slice(0, 300), /damaged/],
    ["edited", (text) => text.replace(/"bitErrors": /, "$&1"), /do not add up/],
    ["short of a field", (text) => text.replace('"seed": 1,', ""), /damaged at seed/],
    ["newer", (text) => text.replace('"format": 1', '"format": 2'), /newer format 2/],
  ])("that is %s is refused and left untouched", async (_, spoil, cause) => {
    const out = newFile();
    writeFileSync(out, spoil(JSON.stringify(await run({ p: 0.2 }), null, 1)));
    const before = readFileSync(out, "utf8");
    await expect(run({ out })).rejects.toThrow(cause);
    expect(readFileSync(out, "utf8")).toBe(before);
  });

  test("is refused while a live run writes it, and not for a dead one's lock", async () => {
    const [out, controller, started] = [newFile(), new AbortController(), []];
    const live = run({ out, minErrors: 1e9, signal: controller.signal, onProgress: () => started.push(true) });
    await expect.poll(() => started.length, { timeout: 20000 }).toBeGreaterThan(0);
    await expect(run({ out })).rejects.toThrow(/another live run/);
    controller.abort();
    await live;

    mkdirSync(`${out}.lock`);
    utimesSync(`${out}.lock`, 0, 0);
    await run({ out });
    expect(existsSync(`${out}.lock`)).toBe(false);
  });

  test("is refused while its lock beats, however far the other machine's clock is behind", async () => {
    const out = newFile();
    mkdirSync(`${out}.lock`);
    let seconds = 0;
    const beat = () => utimesSync(`${out}.lock`, ++seconds, seconds);
    const heart = setInterval(beat, 1000);
    beat();
    await expect(run({ out }).finally(() => clearInterval(heart))).rejects.toThrow(
      `another live run, which holds ${out}.lock`,
    );
    rmSync(`${out}.lock`, { recursive: true });
  });

  test("survives a failed write, and the results are still returned", async () => {
    const out = newFile();
    await run({ out, minErrors: 5 });
    const before = readFileSync(out, "utf8");
    mkdirSync(`${out}.draft`);
    const error = await run({ out }).catch((caught) => caught);
    rmSync(`${out}.draft`, { recursive: true });
    expect(error.message).toMatch(/Could not save/);
    expect(firstPoint(error.results).failedPeriods).toBeGreaterThanOrEqual(100);
    expect(readFileSync(out, "utf8")).toBe(before);
  });
});

describe("shards", () => {
  const limits = { maxFrames: 7 * BATCH_FRAMES, minErrors: 1e9 };
  const shards = (count) =>
    Promise.all(
      Array.from({ length: count }, (_, index) =>
        run({ ...limits, minErrors: 1, shard: { index, count }, threads: 1 }),
      ),
    );

  test.each([3, 9])("%d of them, in any order and with repeats, merge to the plain run", async (count) => {
    const parts = await shards(count);
    const plain = await run(limits);
    expect(countsOf(mergeResults([...parts.toReversed(), parts[0]]))).toEqual(countsOf(plain));
    expect(countsOf(mergeResults([parts[1], plain]))).toEqual(countsOf(plain));
    expect(firstPoint(mergeResults(parts)).missingShards).toBeUndefined();
  });

  test("one that was saved after its first batch, and merged meanwhile, can be continued either way", async () => {
    const [out, copy] = [newFile(), newFile()];
    const first = await run({ out, maxFrames: 1, shard: { index: 0, count: 2 } });
    writeFileSync(copy, JSON.stringify(first));
    const plain = countsOf(await run(limits));
    expect(countsOf(await run({ ...limits, out: copy }))).toEqual(plain);
    const other = await run({ maxFrames: 4 * BATCH_FRAMES, shard: { index: 1, count: 2 } });
    const early = mergeResults([await run({ out, maxFrames: 4 * BATCH_FRAMES, shard: { index: 0, count: 2 } }), other]);
    const ahead = await run({ ...limits, out, shard: { index: 0, count: 2 } });
    expect(firstPoint(mergeResults([ahead, other, early])).missingShards).toEqual([{ seed: 1, index: 1, count: 2 }]);
    const whole = mergeResults([ahead, await run({ ...limits, shard: { index: 1, count: 2 } }), early]);
    expect([countsOf(whole), firstPoint(whole).work.length]).toEqual([plain, 1]);
  });

  test("a missing one is reported, and a plain run fills it in and goes on", async () => {
    const merged = mergeResults((await shards(3)).toSpliced(1, 1));
    expect(firstPoint(merged).missingShards).toEqual([{ seed: 1, index: 1, count: 3 }]);
    const [out, further] = [newFile(), { ...limits, maxFrames: 9 * BATCH_FRAMES }];
    writeFileSync(out, JSON.stringify(merged));
    await expect(run({ ...limits, out, shard: { index: 0, count: 2 } })).rejects.toThrow(/overlaps this run/);
    expect(countsOf(await run({ ...further, out }))).toEqual(countsOf(await run(further)));
  });
});

test.each([
  ["throws", /The channel "throws" threw: out of cheese/],
  ["exits", /worker thread failed.*code: 7/],
  ["babbles", /The channel "babbles".*NaN/],
])("a channel that %s ends the run with the cause, and the checkpoint saved", async (channel, cause) => {
  const out = newFile();
  const error = await run({ out, channel, minErrors: 1e9, threads: 1 }).catch((caught) => caught);
  expect(error).toBeInstanceOf(RunError);
  expect(error.message).toMatch(cause);
  expect(firstPoint(readResults(out)).frames).toBe(firstPoint(error.results).frames);
  expect(firstPoint(error.results).frames).toBeGreaterThan(0);
});

test.each([
  [{ links: [] }, /no links/],
  [{ p: undefined, shard: { index: 0, count: 2 }, maxFrames: 1 }, /cannot search. Give a sweep/],
  [{ precision: 0 }, /precision must be from/],
  [{ targetBer: 0.1, targetFer: 0.1 }, /not both/],
  [{ esn0: 1 }, /not both/],
  [{ threads: 0 }, /threads/],
  [{ shard: { index: 2, count: 2 }, maxFrames: 1 }, /index of the shard/],
  [{ shard: { index: 0, count: 2 } }, /needs --max-frames/],
  [{ plugins: [TOYS, { ...toys[0] }] }, /Two codes are named "repeat"/],
  [{ plugins: [join(folder, "absent.js")] }, /absent.js failed to load/],
])("%j is bad input", async (options, cause) => {
  const error = await run(options).catch((caught) => caught);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(cause)]);
});
