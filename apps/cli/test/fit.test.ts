import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, read, write } = sandbox();

write("periodic.csv", `position\n${Array.from({ length: 400 }, (_, i) => 1000 * i + 999).join("\n")}\n`);

test("fit writes a model and a plot, and calls periodic errors a bad fit", async () => {
  const { status, stdout } = await run("fit periodic.csv --length 4e5 --states 1 --out model.yaml --plot fit.svg");
  expect(status).toBe(0);
  expect(stdout).toMatch(/512 to 1,023 +100 +24 +differs/);
  expect(stdout).toContain("Bad fit");
  const [, rate] = /^transitions:\n {2}- \[1\]\nerrors: \[(.*)\]\n$/.exec(read("model.yaml"));
  expect(Number(rate)).toBeCloseTo(1e-3, 8);
  expect(read("fit.svg")).toContain("Counted, and differs");
});

test("fit --histogram uses a count of uncorrectable words, and writes the model that it prints", async () => {
  // A (7,4) Hamming code on independent errors at p = 0.01.
  write("bins.txt", "BIN0: 932,065\nBIN1: 65,904\nUncorrectable: 2,031\n");
  const fit = await json("fit bins.txt --histogram --code bch:n=7,k=4 --out model.json");
  expect(fit.model.errors).toEqual([expect.closeTo(0.01, 4)]);
  expect(fit.interval).toEqual([expect.closeTo(1.8e-3, 3.5), expect.closeTo(2.3e-3, 3.5)]);
  expect(JSON.parse(read("model.json"))).toEqual(fit.model);
});

test.each([
  ["fit periodic.csv --histogram", "needs the code"],
  ["fit periodic.csv --code rs:standard=kp4", "goes with --histogram"],
  ["fit periodic.csv --out periodic.csv", "is also an input"],
  ["fit periodic.csv --out results.json", "would overwrite stored results"],
])("%s is refused", async (command, cause) => {
  write("results.json", '{"format": 1, "curves": []}');
  expect(await run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
