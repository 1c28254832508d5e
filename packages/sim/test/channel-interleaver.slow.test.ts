import { exitChart } from "@polarweave/sim";
import { expect, test } from "vitest";
import { PLUGINS } from "./helpers.js";

const POLAR = { outer: "tanner", interleaver: "block:depth=3", inner: "polar:n=128,k=64,systematic=true" };

test("an EXIT chart on a channel without memory is that of the plain link", async () => {
  const chart = (link) => exitChart({ plugins: PLUGINS, link: { ...link, rounds: 3, channel: "awgn", esn0: -4 } });
  const [plain, second] = [await chart(POLAR), await chart({ ...POLAR, channelInterleaver: "block:depth=24" })];
  for (const [i, { extrinsic }] of plain.inner.entries()) expect(second.inner[i].extrinsic).toBeCloseTo(extrinsic, 1);
});
