import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, read, write } = sandbox();
const CODES = { outer: "bch:n=63,t=3", inner: "polar:n=32,k=16" };
const COMMAND = `frontier --outer ${CODES.outer} --inner ${CODES.inner} --target-ber 1e-3 --precision 0.08`;

write(
  "mine.mjs",
  `export default {
    kind: "interleaver",
    name: "mine",
    layout: ({ outer, inner }) => ({
      outerWords: 1,
      slots: Int32Array.from({ length: 4 * inner.k }, (_, i) => (i < outer.n ? outer.n - 1 - i : -1)),
    }),
  };`,
);

test("every interleaver takes part, the standings are consistent, and a run resumes to the same", async () => {
  const command = `${COMMAND} --max-latency 40 --plugin mine.mjs --out f.json`;
  const found = await json(`${command} --plot f.svg --csv f.csv`);
  const { candidates, best, nextCheaper, dropped, conclusion } = found;
  const names = (entries) => new Set(entries.map(({ interleaver }) => interleaver.split(":")[0]));
  expect(names([...candidates, ...dropped.filter(({ reason }) => reason === "budget")])).toEqual(
    new Set(["none", "bi", "cbi", "block", "random", "forney", "mine"]),
  );
  expect(names(candidates)).toContain("mine");
  for (const { latency, latencyBits, ebn0, interval, onFrontier } of candidates) {
    expect([latency <= 40, latencyBits, interval[0] < ebn0 && ebn0 < interval[1]]).toEqual([true, 32 * latency, true]);
    expect(interval[1] - interval[0]).toBeLessThan(1);
    expect(onFrontier).toBe(!candidates.some((other) => other.latency <= latency && other.ebn0 < ebn0));
  }
  expect(candidates).toContainEqual(best);
  expect(best.ebn0).toBe(Math.min(...candidates.map(({ ebn0 }) => ebn0)));
  expect(nextCheaper.gain).toBeCloseTo(nextCheaper.ebn0 - best.ebn0, 9);
  expect(conclusion).toContain(`use ${best.label}: it needs Eb/N0 = ${best.ebn0.toFixed(2)} dB`);
  expect(read("f.svg")).toMatch(/normal approximation/);
  expect(read("f.csv").trim().split("\n")).toHaveLength(candidates.length + 1);
  expect(await json(`${command} --threads 1`)).toEqual(found);
  expect((await run(command)).stdout.trimEnd().endsWith(conclusion)).toBe(true);
});

test("a target past counting is predicted, on an axis of p too", async () => {
  write(
    "deep.yaml",
    `channel: bsc
targetFer: 1e-12
precision: 0.2
maxLatency: 200
links: [{ outer: "rs:n=63,k=39", inner: "bch:n=31,k=21", interleaver: "block:depth=2..4" }]`,
  );
  const { best, conclusion } = await json("frontier deep.yaml --plot deep.svg");
  expect(best).toMatchObject({ interleaver: "block:depth=4", predicted: true });
  expect(best.interval[0] < best.p && best.p < best.interval[1]).toBe(true);
  expect(best.interval[1] / best.interval[0]).toBeLessThan(10 ** 0.04);
  expect(conclusion).toMatch(/FER 1e-12.* or less \(predicted\)/);
  expect(read("deep.svg")).not.toMatch(/normal approximation|NaN/);
});

test.each([
  ["--max-latency 2", /The least that would do is a latency of 3 blocks, with block:depth=1/],
  ["--max-buffer 10 --interleaver cbi --interleaver bi", /a buffer of 4799 bits, with cbi/],
  ["", /needs a budget/],
  ["--max-latency 1.5", /whole number/],
  ["--max-latency 9 --interleaver block:depth=8..2", /smaller size first/],
  ["--max-latency 9 --interleaver blok", /Did you mean "block"/],
  ["--max-latency 9 --outer taner", /Did you mean "tanner"/],
  ["--max-latency 9 --rounds 2 --channel bsc --predict", /cannot be predicted/],
])("frontier %s exits 2 with the cause", async (flags, cause) => {
  const { status, stderr } = await run(`frontier ${flags}`.trim());
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});
