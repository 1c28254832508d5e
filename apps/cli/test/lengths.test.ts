import { compare } from "@polarweave/sim";
import { expect, test } from "vitest";
import { PLUGINS, sandbox } from "./helpers.js";

const { json } = sandbox();
const pointsOf = async (codes, ebn0) =>
  (
    await compare({ plugins: PLUGINS, channel: "awgn", links: codes.map((code) => ({ code })), ebn0, minErrors: 1500 })
  ).curves.map(({ points }) => points[0]);

test.each([
  ["shortened", ["polar:n=512,k=256", "polar:sent=864,k=432", "polar:n=1024,k=512"], 2.9],
  ["punctured", ["polar:n=512,k=128", "polar:sent=800,k=200", "polar:n=1024,k=256"], 2.3],
])("a %s polar code lies between its neighbours of the same rate", async (_, codes, ebn0) => {
  const [shorter, matched, longer] = await pointsOf(codes, ebn0);
  expect([shorter.fer > matched.fer, matched.fer > longer.fer]).toEqual([true, true]);
});

test("sending every bit twice changes nothing at the same Eb/N0", async () => {
  const [once, twice] = await pointsOf(["polar:n=256,k=128", "polar:n=256,k=128,sent=512"], 2.5);
  expect(once.esn0 - twice.esn0).toBeCloseTo(3.01, 2);
  expect(Math.abs(Math.log(once.fer / twice.fer))).toBeLessThan(0.11);
});

test("rate and layouts follow the bits that are sent", async () => {
  const link = await json(
    "inspect --outer tanner:shorten=4,puncture=150..154 --interleaver block:depth=2 --inner polar:sent=200,k=73",
  );
  expect(link).toMatchObject({ innerBlocks: 4, padding: 0, rate: 0.15, latencyBits: 800 });
});
