import { expect, test } from "vitest";
import { builderFor } from "../src/api/session.js";
import { lightWords } from "../src/distance/light-words.js";
import { nodeHost } from "../src/hosts/node/host.js";
import { planCurve } from "../src/plan/plan.js";
import { drive } from "../src/schedule/drive.js";
import { Scheduler } from "../src/schedule/scheduler.js";
import { inlineExecutor } from "../src/worker/inline-executor.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";

const rsc = "conv:k=128,feedback=13,poly=15";

test.each([
  [{ code: PAPER_INNER }, 16, 16],
  [{ code: PAPER_INNER, channelInterleaver: "block:depth=3" }, 16, 48],
  [{ code: "conv:k=100" }, 10, 1000],
  [{ code: "tanner" }, 20, 900],
  [{ join: "parallel", outer: rsc, inner: rsc, interleaver: "qpp:f1=15,f2=32" }, 16, 1],
  [{ outer: "tanner", inner: "uncoded:n=155", interleaver: "block:depth=64" }, 20, 2048],
])("the light words of %j", async (link, weight, fewest) => {
  const builder = await builderFor(nodeHost, { plugins: PLUGINS });
  const { example } = planCurve(link, { channel: "awgn", ebn0: 3 }, builder);
  let words: Int32Array[] = [];
  function* search() {
    words = yield* lightWords(example, 1);
  }
  await drive(new Scheduler(search()), inlineExecutor(nodeHost.pause, builder.plugins), { onTick() {} });
  expect(words[0]).toHaveLength(weight);
  expect(words.filter(({ length }) => length === weight).length).toBeGreaterThanOrEqual(fewest);
  expect(new Set(words.map((word) => word.join())).size).toBe(words.length);
  expect(words.every((word, i) => word.length >= (words[i - 1]?.length ?? 0))).toBe(true);
  expect(Math.max(...words.map((word) => word[word.length - 1]))).toBeLessThan(example.link.channelBitsPerPeriod);
});
