import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { json } = sandbox();

test("rate and layouts follow the bits that are sent", async () => {
  const link = await json(
    "inspect --outer tanner:shorten=4,puncture=150..154 --interleaver block:depth=2 --inner polar:sent=200,k=73",
  );
  expect(link).toMatchObject({ innerBlocks: 4, padding: 0, rate: 0.15, latencyBits: 800 });
});
