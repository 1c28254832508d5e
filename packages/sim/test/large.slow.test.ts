import { afterEach, expect, test, vi } from "vitest";
import { parseResults } from "../src/results/read.js";
import { formatResults } from "../src/results/write.js";
import { supervise } from "../src/run/supervise.js";

afterEach(() => vi.useRealTimers());

test("a save that takes longer than its interval leaves most of the time to the run", async () => {
  vi.useFakeTimers();
  let saving = 0;
  const save = () => {
    saving += 3;
    const now = performance.now;
    performance.now = () => now() + 3000;
  };
  const [run, scheduler] = [
    { results: () => ({}), progress: () => ({}) },
    { isOpen: true, assign() {} },
  ];
  const running = supervise(run, scheduler, { capacity: 1 }, { file: { save }, maxSeconds: 600, notify() {} });
  await vi.advanceTimersByTimeAsync(600000);
  await running;
  expect(saving).toBeGreaterThan(10);
  expect(saving).toBeLessThan(60);
});

test("results are written compactly if that keeps them within the limit, and else not at all", () => {
  const curve = {
    id: "",
    link: { channel: "awgn" },
    rate: 1,
    latency: 1,
    buffer: 0,
    points: [],
    verdict: { status: "above" },
  };
  const results = (length) => ({
    format: 1,
    seed: 1,
    targetBer: 0.1,
    curves: [{ ...curve, label: "x".repeat(length) }],
  });
  const room = 256 * 2 ** 20 - JSON.stringify(results(0)).length - 1;
  expect(parseResults(formatResults(results(room))).curves[0].label.length).toBe(room);
  expect(() => formatResults(results(room + 1))).toThrow(/past the limit of 256 MiB/);
});
