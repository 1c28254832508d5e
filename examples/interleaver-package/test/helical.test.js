import assert from "node:assert/strict";
import { test } from "node:test";
import { checkInterleaver } from "@polarweave/core/testing";
import helical from "../src/index.js";

test("it gives a valid layout for every geometry", () => {
  for (const options of [{}, { depth: 1 }, { depth: 7, twist: 3 }])
    assert.doesNotThrow(() => checkInterleaver(helical, { options }));
});

test("each round starts one word further on", () => {
  const { slots } = helical.layout({ outer: { n: 2, k: 1 }, inner: { n: 4, k: 3 } }, { depth: 3, twist: 1 });
  assert.deepEqual([...slots], [0, 2, 4, 3, 5, 1]);
});
