import { compare, mergeResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { PLUGINS, sandbox } from "./helpers.js";

const { run, json, read, write } = sandbox();
const predict = (link, options) =>
  compare({ plugins: PLUGINS, links: [link], channel: "awgn", predict: true, maxFrames: 1, ...options });

test("a merge keeps the prediction that had more work, and an experiment file can ask for one", async () => {
  const link = { code: "rs:n=15,k=11", channel: "bsc", p: 1e-4 };
  const [small, large] = [await predict(link, { maxBlocks: 1 }), await predict(link)];
  expect(mergeResults([small, large]).curves[0].predictions).toEqual(large.curves[0].predictions);
  write("asks.json", JSON.stringify({ predict: true, targetFer: 1e-8, maxFrames: 1, links: [link] }));
  expect((await json("compare asks.json")).curves[0].predictions).toEqual(large.curves[0].predictions);
});

test("a prediction of an older method still opens, gives way to a new one, and is made again", async () => {
  const command = "compare --code bch:n=31,t=2 --channel bsc --max-frames 1 --predict --out old.json";
  const fresh = await json(`${command} --p 1e-3,1e-4`);
  const old = structuredClone(fresh);
  old.curves[0].predictions = old.curves[0].predictions.map(({ method, revision, ...rest }) => {
    return { ...rest, blocks: 1e12, fer: 0.1, ferInterval: [0.09, 0.11] };
  });
  write("old.json", JSON.stringify(old));
  expect((await run("merge old.json --out opened.json")).stdout).toMatch(/1.00e-1[\s\S]*2 of these came from a method/);
  await json(`${command} --p 1e-3`);
  const [{ id, predictions }] = JSON.parse(read("old.json")).curves;
  expect([id, predictions[0]]).toEqual([fresh.curves[0].id, fresh.curves[0].predictions[0]]);
  expect(predictions[1]).toMatchObject({ p: 1e-4, method: "exact", fer: expect.closeTo(0, 7) });
});
