// Error rates against one another: what systematic encoding, hand-over and feedback are known to do.
import { createRandom } from "@polarweave/core";
import { createLdpc } from "@polarweave/ldpc";
import { regular } from "@polarweave/tools/matrices";
import { describe, expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PAPER_INNER, PLUGINS } from "./helpers.js";

async function pointOf(link, options) {
  const { curves } = await compare({ plugins: PLUGINS, channel: "awgn", links: [link], ...options });
  return curves[0].points[0];
}

const paperLink = (interleaver, more = "") => ({ outer: "tanner", interleaver, inner: PAPER_INNER + more });
const CRITICAL_Z = 3.5;

test("systematic encoding lowers the BER at the same FER", async () => {
  const [plain, systematic] = await Promise.all(
    [false, true].map((flag) =>
      pointOf({ code: `polar:n=256,k=128,systematic=${flag}` }, { ebn0: 2.5, minErrors: 5000 }),
    ),
  );
  expect(Math.abs(plain.fer / systematic.fer - 1) / Math.sqrt(2 / 5000)).toBeLessThan(CRITICAL_Z);
  expect(systematic.berInterval[1]).toBeLessThan(plain.berInterval[0] / 2);
});

test.each([
  [2, 0.06],
  [4, 0.019],
  [8, 0.006],
  [16, 0.002],
])(
  "with a check for every %d columns, hard hand-over on a BSC is about as good as soft",
  async (columnsPerCheck, p) => {
    const { columns, rows } = regular(1600, createRandom("high rate"));
    const checks = Array.from({ length: columns / columnsPerCheck }, (_, row) => [
      ...new Set(rows.slice((row * columnsPerCheck) / 2, ((row + 1) * columnsPerCheck) / 2).flat()),
    ]);
    const own = { kind: "code", name: "own", create: () => createLdpc({ columns, rows: checks }) };
    const link = { outer: "own", interleaver: "none", inner: "uncoded:n=1600", channel: "bsc" };
    const [soft, hard] = await Promise.all(
      ["soft", "hard"].map((handover) =>
        pointOf({ ...link, handover }, { p: p * 1.15, maxFrames: 4000, minErrors: 1e9, plugins: [...PLUGINS, own] }),
      ),
    );
    expect(soft.frameErrors).toBeGreaterThan(20);
    expect(hard.fer / soft.fer).toBeLessThan(1.5);
  },
);

describe("feedback", () => {
  test("waits for the whole period, and its latency and buffer say so", async () => {
    const links = [1, 8].map((rounds) => ({ ...paperLink("none"), rounds }));
    const { curves } = await compare({ plugins: PLUGINS, channel: "awgn", links, esn0: 0, maxFrames: 1 });
    expect(curves).toMatchObject([{ latency: 4 }, { latency: 155, buffer: 64 * 155 }]);
  });

  test.each([",systematic=true", ",decoder=bp", ",decoder=bp,systematic=true", ",decoder=scl,list=2"])(
    "helps with %s",
    async (more) => {
      const [once, often] = await Promise.all(
        [1, 4].map((rounds) => pointOf({ ...paperLink("block:depth=16", more), rounds }, { esn0: -5.6, maxFrames: 1 })),
      );
      expect(often.frameErrors).toBeLessThan(0.8 * once.frameErrors);
    },
  );
});
