// What the feedback receiver's trust in words must achieve, whatever its rules are.
import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import { createLinkBuilder } from "../dist/index.js";
import { PeriodTrust } from "../src/engine/receivers/trust.js";
import { PLUGINS } from "./helpers.js";

test("whatever the decoders do, passes come to an end, no failed word is left out, and most verified ones stay known", () => {
  const random = createRandom("trust");
  for (let trial = 0; trial < 300; trial++) {
    const words = [...Array(4 + random.below(30)).keys()];
    const [trust, failed] = [new PeriodTrust(words, random.below(2) === 1), new Set(words)];
    let [open, passes] = [words, 0];
    for (; open.length > 0; passes++) {
      for (const word of open.filter(() => random.float() < 0.6)) {
        trust.accept(word, random.below(12), false);
        failed.delete(word);
      }
      open = trust.nextPass();
      if (open.length > 0) expect(open).toEqual(expect.arrayContaining([...failed]));
      expect(open.length - failed.size).toBeLessThanOrEqual(words.length / 2);
    }
    expect(passes).toBeLessThanOrEqual(2 * words.length + 2);
  }
});

test("wrong codewords, which pass their checks, are mostly mended where another word of the period has failed", async () => {
  const builder = await createLinkBuilder({ plugins: PLUGINS });
  const link = { outer: "bch:n=31,t=2", interleaver: "block:depth=12", inner: "conv:k=372,poly=7/5" };
  const [once, again] = [1, 20].map((rounds) => builder.link({ ...link, rounds }));
  const [random, sigma] = [createRandom("wrong codewords"), 0.83];
  let [wrong, mended] = [0, 0];
  for (let period = 0; period < 1000; period++) {
    const messages = Array.from({ length: 12 }, () => random.bits(21));
    const llrs = once
      .encode(messages)
      .map((block) => Float32Array.from(block, (bit) => (2 * (1 - 2 * bit + sigma * random.normal())) / sigma ** 2));
    const [first, last] = [once.decode(llrs), again.decode(llrs)];
    if (first.every(({ ok }) => ok)) continue;
    for (const [word, message] of messages.entries()) {
      if (!first[word].ok || `${first[word].bits}` === `${message}`) continue;
      wrong++;
      mended += Number(`${last[word].bits}` === `${message}`);
    }
  }
  expect(wrong).toBeGreaterThan(30);
  expect(mended / wrong).toBeGreaterThan(0.5);
});

test("where every word failed, only padding gives a second pass anything to go on", () => {
  expect([false, true].map((hasPadding) => new PeriodTrust([0, 1], hasPadding).nextPass())).toEqual([[], [0, 1]]);
});
