import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, read } = sandbox();

test("a sweep to 12 dB ends by itself, and says what it skipped", async () => {
  const { status, stdout, stderr } = await run("compare --code polar:n=256,k=64 --ebn0 12:-4:0 --plot sweep.svg");
  expect(status).toBe(0);
  expect(stderr).toMatch(/no errors at .* 1 point on a better channel was skipped/);
  expect(stderr).not.toContain("\x1b");
  expect(stdout).toMatch(/< 9\.\d\de-7/);
  expect(stdout).toMatch(/Verdict at BER 1e-5[\s\S]*not reached/);
  expect(read("sweep.svg")).toContain("upper bounds");
});

test("the beyond preset keeps to the paper's code sizes and to CBI's latency", async () => {
  const { curves } = await json("compare --preset beyond --ebn0 4.4 --max-frames 1");
  for (const { link, latency } of curves) {
    expect([link.outer, link.inner.slice(0, 16), latency <= 101]).toEqual(["tanner", "polar:n=256,k=64", true]);
  }
  expect([curves[0].points[0].fer > 0.5, curves.at(-1).points[0].fer]).toEqual([true, 0]);
});
