import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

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
