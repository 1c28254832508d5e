import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, read, hold } = sandbox();

test("a search places FER 1e-12, and keeps predictions apart from counts everywhere", async () => {
  const command = "compare --outer rs:n=255,k=239 --interleaver block:depth=8 --target-fer 1e-12 --predict";
  const { targetFer, curves } = await json(`${command} --plot p.svg --csv p.csv --out p.json`);
  const [{ verdict, points, predictions }] = curves;
  expect([targetFer, verdict.predicted]).toEqual([1e-12, true]);
  // A separate program gives 1.3e-6 at -3 dB and 4e-12 at -2.5 dB.
  expect(Math.abs(verdict.esn0 + 2.445)).toBeLessThan(0.05);
  expect(verdict.interval.every((end) => Math.abs(end - verdict.esn0) <= 0.05)).toBe(true);
  expect(points.every(({ fer, frames, frameErrors }) => fer === frameErrors / frames)).toBe(true);
  expect(predictions.some((prediction) => "frames" in prediction)).toBe(false);
  expect(read("p.svg")).toMatch(/Frame error rate[\s\S]*fill="white"[\s\S]*Hollow markers are/);
  const [head, ...rows] = read("p.csv")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const predictedRows = rows.filter((row) => row[head.indexOf("predicted")] === "1");
  expect(predictedRows.map((row) => row[head.indexOf("frames")])).toEqual(predictions.map(() => ""));
  expect((await json(`${command} --threads 1`)).curves[0].predictions).toEqual(predictions);
  // No task comes back, so wherever the limit falls the verdict can only be the stored one.
  const held = hold(0);
  expect((await json(`${command} --max-time 0.01s --out p.json`, held.args, held.env)).curves[0].verdict).toEqual(
    verdict,
  );
  expect((await run("merge p.json --out merged.json")).stdout).toMatch(/Predicted, not counted[\s\S]*predicted\n$/);
});
