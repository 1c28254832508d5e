// Reed-Solomon, BCH and convolutional codes in the simulator.
import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { binomialTail } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

const simulate = async (links, options) =>
  (await compare({ plugins: PLUGINS, channel: "awgn", links, ...options })).curves;

test.each([
  ["bch:n=255,k=239", 255, 1, 2, 0.004],
  ["bch:n=127,k=64", 127, 1, 10, 0.05],
  ["rs:n=255,k=223", 255, 8, 16, 0.0055],
  ["rs:standard=kp4", 544, 10, 15, 0.002],
])("%s fails as often as the binomial tail says", async (code, symbols, m, t, p) => {
  const [{ points }] = await simulate([{ code, channel: "bsc", p }], { minErrors: 4000 });
  // A failed word whose errors are all in its parity has a right message.
  const expected = binomialTail(symbols, 1 - (1 - p) ** m, t);
  expect(Math.abs(points[0].fer / expected - 1)).toBeLessThan(4 / Math.sqrt(points[0].frameErrors));
});

test("Reed-Solomon fills as many erased symbols as it has parity", async () => {
  const [{ points }] = await simulate([{ code: "rs:standard=dvb", channel: "bec", p: 0.008 }], { minErrors: 4000 });
  expect(points[0].fer / binomialTail(204, 1 - 0.992 ** 8, 16)).toBeCloseTo(1, 1);
});
