// Error rates against independent figures (a separate plain implementation, AFF3CT, closed forms), and long counts.
import { describe, expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { gaussianTail } from "./closed-forms.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";

async function pointOf(link, options) {
  const { curves } = await compare({ plugins: PLUGINS, channel: "awgn", links: [link], ...options });
  return curves[0].points[0];
}

const paperLink = (interleaver, more = "") => ({ outer: "tanner", interleaver, inner: PAPER_INNER + more });
const CRITICAL_Z = 3.5;

// Word errors and words. Words of a period fail together, which multiplies the variance by up to these factors.
const INFLATION = { "-5": 7, "-4.5": 3, "-4": 1.5, "-3": 1.2 };
test.each([
  ["none", -5, 10015, 33792, ""],
  ["none", -4.5, 10000, 72000, ""],
  ["none", -4, 10000, 187264, ""],
  ["none", -3, 6302, 1537088, ""],
  ["none", -4.5, 10000, 81280, ",rule=exact"],
  ["bi", -5, 10017, 59456, ""],
  ["bi", -4.5, 5225, 1354304, ""],
  ["bi", -4, 29, 1774592, ""],
  ["bi", -4.5, 1914, 777024, ",rule=exact"],
  ["cbi", -5, 10005, 47582, ""],
  ["cbi", -4.5, 10000, 261627, ""],
  ["cbi", -4, 7486, 1395418, ""],
  ["cbi", -3, 1000, 7483731, ""],
  ["cbi", -4.5, 10000, 340696, ",rule=exact"],
  ["block:depth=16", -5, 10003, 65472, ""],
  ["block:depth=16", -4.5, 10000, 1407952, ""],
  ["block:depth=16", -4, 359, 2545120, ""],
  ["block:depth=37", -5, 10005, 84064, ""],
  ["block:depth=37", -4.5, 3186, 1317496, ""],
  ["block:depth=37", -4, 67, 1555073, ""],
])("%s at %d dB matches %d errors in %d words%s", async (interleaver, esn0, errors, words, more) => {
  const { fer, frames, frameErrors } = await pointOf(paperLink(interleaver, more), {
    esn0,
    minErrors: 1000,
    maxFrames: 1e6,
  });
  const pooled = (errors + frameErrors) / (words + frames);
  const deviation = Math.sqrt(INFLATION[esn0] * pooled * (1 - pooled) * (1 / words + 1 / frames));
  expect(Math.abs(fer - errors / words) / deviation).toBeLessThan(CRITICAL_Z);
});

// AFF3CT's figures come without counts. They are taken to rest on 1,000 errors, as ours do.
test.each([
  [2, 0.137],
  [3, 1.43e-2],
  [4, 7.2e-4],
])("the Tanner code at %d dB has AFF3CT's FER of %d", async (ebn0, expected) => {
  const { fer, frameErrors } = await pointOf({ code: "tanner" }, { ebn0, minErrors: 1000 });
  expect(Math.abs(fer / expected - 1) / Math.sqrt(1 / 1000 + 1 / frameErrors)).toBeLessThan(CRITICAL_Z);
});

test.each([-10, 0, 5, 9, 11.35])(
  "uncoded BPSK at %d dB errs with Q(sqrt(2 Eb/N0)), down to below 1e-7",
  async (ebn0) => {
    const { bits, bitErrors } = await pointOf({ code: "uncoded:n=256" }, { ebn0, minErrors: 1e5, maxFrames: 1e7 });
    const expected = bits * gaussianTail(Math.sqrt(2 * 10 ** (ebn0 / 10)));
    expect(Math.abs(bitErrors - expected) / Math.sqrt(expected)).toBeLessThan(CRITICAL_Z);
  },
);

test("BP's soft output serves the outer code as well as a plain BP's, whose FER is 1.8e-2", async () => {
  const { ferInterval } = await pointOf(paperLink("none", ",decoder=bp"), { esn0: -4.5, minErrors: 250 });
  expect(ferInterval[1]).toBeLessThan(2e-2);
});

test.each(["tanner", "tanner:rule=minsum,schedule=layered,scale=0.75"])(
  "the soft output of %s is no worse than its bits",
  async (inner) => {
    const [soft, hard] = await Promise.all(
      ["soft", "hard"].map((handover) =>
        pointOf({ outer: "tanner", interleaver: "block:depth=8", inner, handover }, { esn0: -2.5, maxFrames: 3e4 }),
      ),
    );
    expect(soft.fer).toBeLessThan(hard.fer / 2);
    expect(soft.fer).toBeLessThan(inner === "tanner" ? 1.5e-3 : 2e-4);
  },
);

describe("feedback", () => {
  test("takes block:depth=37 below BER 1e-5 at Eb/N0 = 4.95 dB", async () => {
    const { ber } = await pointOf({ ...paperLink("block:depth=37"), rounds: 8 }, { ebn0: 4.95, maxFrames: 1e6 });
    expect(ber).toBeLessThanOrEqual(1e-5);
  });
});
