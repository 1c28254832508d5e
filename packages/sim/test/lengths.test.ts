import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const pointsOf = async (codes, ebn0) =>
  (
    await compare({ plugins: PLUGINS, channel: "awgn", links: codes.map((code) => ({ code })), ebn0, minErrors: 1500 })
  ).curves.map(({ points }) => points[0]);

test("sending every bit twice changes nothing at the same Eb/N0", async () => {
  const [once, twice] = await pointsOf(["polar:n=256,k=128", "polar:n=256,k=128,sent=512"], 2.5);
  expect(once.esn0 - twice.esn0).toBeCloseTo(3.01, 2);
  expect(Math.abs(Math.log(once.fer / twice.fer))).toBeLessThan(0.11);
});
