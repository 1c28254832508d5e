import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { json, run, read, write } = sandbox();

test.each(["--interleaver cbi", "--outer rs:n=15,k=11 --inner conv:k=20 --interleaver forney:branches=5"])(
  "the export of %s reads back unchanged",
  async (link) => {
    const { interleaver: _, ...first } = await json(`inspect ${link} --export first.csv`);
    const again = await json(`inspect ${link} --interleaver table:file=first.csv --export again.csv`);
    expect(again).toMatchObject(first);
    expect(read("again.csv")).toBe(read("first.csv"));
  },
);

test("a table is known by its content, and not by its path", async () => {
  write("a.txt", "2 0 1 3");
  write("b.txt", "3,1,2,4");
  write("c.txt", "3 0 1 2");
  const command = (file) =>
    `compare --outer uncoded:n=4 --inner uncoded:n=4 --interleaver table:file=${file} --esn0 0 --threads 1`;
  const [a, b, c] = await Promise.all(
    ["a.txt", "b.txt", "c.txt"].map(async (file) => (await json(command(file))).curves[0].id),
  );
  expect([a === b, a === c]).toEqual([true, false]);
  expect((await run(`${command("a.txt")} --csv a.txt`)).status).toBe(2);
});
