import { existsSync } from "node:fs";
import { readResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";

const { start, run, json, read, path, hold } = sandbox();
const framesIn = (name) =>
  existsSync(path(name)) ? readResults(path(name)).curves[0].points.reduce((sum, { frames }) => sum + frames, 0) : 0;

test.each(["SIGINT", "SIGTERM"])(
  "%s saves, prints the table and draws the plot, and meanwhile a second run is refused",
  async (signal) => {
    const command = `compare --code polar:n=4,k=1 --channel bsc --p 0.1,0.05,0.02 --min-errors 5000 --threads 2 --out ${signal}.json --plot ${signal}.svg`;
    const held = hold(1);
    const { child, ended } = start(command, held.args, held.env);
    await until(() => framesIn(`${signal}.json`) > 0);
    expect(await run(command)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/another live run, which holds .*json.lock/),
    });
    child.kill(signal);
    const { status, stdout } = await ended;
    expect(status).toBe(130);
    const [{ frames }] = readResults(path(`${signal}.json`)).curves[0].points;
    expect(stdout).toContain(frames.toLocaleString("en-US"));
    expect(read(`${signal}.svg`)).toContain("<svg");
  },
);

test("merged shards equal a plain run, and a missing one is reported", async () => {
  const command = "compare --interleaver cbi --esn0 -4,-3.5 --max-frames 16000 --min-errors 1e9";
  await Promise.all([0, 1, 2].map((index) => json(`${command} --shard ${index}/3 --out shard-${index}.json`)));
  expect((await run("merge shard-0.json shard-2.json --out all.json")).stderr).toMatch(
    /missing or unfinished at every point: 1\/3/,
  );
  expect(countsOf(await json("merge shard-1.json shard-0.json --out all.json"))).toEqual(countsOf(await json(command)));
});
