// Ids, counts and predictions must not move unless a change means them to. After such a change: vitest run pinned -u
import { expect, test } from "vitest";
import * as sim from "../dist/index.js";
import { PLUGINS } from "./helpers.js";
import { figuresOf, RUNS } from "./pinned-runs.js";

test.each(Object.entries(RUNS))("%s is as it was recorded", async (_, options) => {
  expect(await figuresOf(sim, PLUGINS, options)).toMatchSnapshot();
});
