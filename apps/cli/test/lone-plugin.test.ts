import { expect, test } from "vitest";
import { countsOf, sandbox } from "./helpers.js";

const { json, write } = sandbox();

test("a lone plugin file imports the other packages, on worker threads too", async () => {
  write("part.mjs", 'export { createPolar } from "@polarweave/polar";');
  write(
    "mine.mjs",
    `import { defineCode } from "@polarweave/core";
    import interleavers from "@polarweave/interleavers";
    import { createPolar } from "./part.mjs";
    export default defineCode({ name: "mine", summary: interleavers[0].name, create: () => createPolar({ n: 16, k: 8 }) });`,
  );
  const results = await json("compare --plugin mine.mjs --code mine --ebn0 0 --max-frames 100 --threads 1");
  expect(countsOf(results)[0][0][2]).toBeGreaterThan(0);
});
