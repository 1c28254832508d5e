import { createRandom } from "@polarweave/core";
import * as internal from "@polarweave/core/internal";
import { decodeTogether } from "@polarweave/tools/batch";
import { expect, test } from "vitest";
import { createPolar } from "../src/index.js";
import { crcOf, listDecode, multiply } from "./textbook.js";

const SCATTERED = { n: 32, k: 13, informationSet: [1, 4, 5, 6, 7, 9, 15, 16, 19, 22, 23, 28, 30] };
const SHAPES = [SCATTERED, { n: 64, k: 32 }, { n: 64, k: 60 }, { n: 128, k: 20 }, { n: 64, k: 30, crc: "crc6" }];

function textbook(code, llrs, { list, crc }) {
  const fixed = llrs.map((_, i) => (code.informationSet.includes(i) ? -1 : 0));
  const paths = listDecode(llrs, fixed, "minsum", list)
    .map(multiply)
    .map((x) => code.informationSet.map((index) => x[index]));
  const passes = (bits) => crc && String(crcOf(bits.slice(0, code.k), 0x61n, 6)) === String(bits.slice(code.k));
  return (paths.find(passes) ?? paths[0]).slice(0, code.k);
}

test.each(SHAPES.flatMap((shape) => [1, 3, 8].map((list) => ({ ...shape, list }))))(
  "in 16 bits, ($n,$k) with a list of $list decides as the textbook does from LLRs rounded to 1/128",
  (options) => {
    const code = createPolar({
      ...options,
      systematic: true,
      ...(options.list > 1 ? { decoder: "scl" } : { list: undefined }),
    });
    const [random, sigma] = [createRandom("shorts", code.k), 0.7 * Math.sqrt(code.n / code.k)];
    const frames = Array.from({ length: 42 }, () => ({
      llrs: Array.from(code.encode(random.bits(code.k)), (bit) =>
        Math.fround(4 * (1 - 2 * bit + sigma * random.normal())),
      ),
    }));
    let compared = 0;
    for (const [i, { bits }] of decodeTogether(internal, code, frames).entries()) {
      // A tie may go either way, so a frame counts only if a nudge in both directions leaves the decision alone.
      const nudges = frames[i].llrs.map(() => 1e-6 * random.normal());
      const [up, down] = [1, -1].map((sign) =>
        textbook(
          code,
          frames[i].llrs.map((llr, j) => Math.round(128 * llr) / 128 + sign * nudges[j]),
          options,
        ),
      );
      if (String(up) !== String(down)) continue;
      expect(bits).toEqual(up);
      compared++;
    }
    expect(compared).toBeGreaterThan(35);
  },
);

test.each(["sc", "scl"])(
  "%s uses 16 bits only for many frames of ordinary LLRs, and never with arithmetic=float",
  (decoder) => {
    const tinyBitOf = (options, scale, count) => {
      const llrs = Array.from({ length: 32 }, (_, i) => (i === 0 ? -0.001 : 3) * scale);
      const code = createPolar({ n: 32, k: 32, systematic: true, decoder, ...options });
      return decodeTogether(internal, code, Array(count).fill({ llrs }))[0].bits[0];
    };
    expect(tinyBitOf({}, 1, 32)).toBe(0);
    expect([tinyBitOf({ arithmetic: "float" }, 1, 32), tinyBitOf({}, 0.1, 32), tinyBitOf({}, 1, 7)]).toEqual([1, 1, 1]);
  },
);

test.each(["sc", "scl"])("%s decodes the same at any scale, and around LLRs that are certain", (decoder) => {
  const [code, random] = [createPolar({ n: 256, k: 128, decoder }), createRandom("scales")];
  const messages = Array.from({ length: 32 }, () => [...random.bits(code.k)]);
  const received = messages.map((message) =>
    Array.from(code.encode(message), (bit, i) => (i % 9 ? 1 - 2 * bit + 0.5 * random.normal() : 1e12 * (1 - 2 * bit))),
  );
  for (const scale of [1e-6, 1, 40, 1e4]) {
    const frames = received.map((llrs) => ({ llrs: llrs.map((llr) => llr * scale) }));
    expect(decodeTogether(internal, code, frames).map(({ bits }) => bits)).toEqual(messages);
  }
});
