import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run } = sandbox();

test("a p that the bursts cannot reach is refused with the range", async () => {
  expect(await run("compare --code uncoded --channel burst:density=0.1 --p 0.01,0.2")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/p from 0 to 0.09411/),
  });
});
