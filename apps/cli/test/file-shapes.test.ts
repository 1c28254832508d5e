import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, json, write, copyFixtures } = sandbox();
copyFixtures();
write("message.txt", "11000000\n");
const TABLE = "encode message.txt --outer uncoded:n=8 --inner uncoded:n=8 --interleaver table:file=shapes";

test.each([
  [`${TABLE}/perm8-input-output.csv`, "10010000", /input i goes to output p\[i\]/],
  [`${TABLE}/perm8-input-output.csv,inverse=false`, "01010000", /^$/],
  [`${TABLE}/perm8-input-output.csv,inverse=true`, "10010000", /^$/],
  [`${TABLE}/perm8.itl`, "01010000", /^$/],
  ["decode --code bch:n=7,k=4 shapes/soft-bytes.txt", "0000", /unsigned soft bytes, and not LLRs/],
  ["decode --code uncoded:n=15 shapes/llr-numpy-print.txt", "101100110110010", /joined/],
  ["decode --code bch:n=7,k=4 shapes/llr-pandas.csv", "1011", /first column/],
  ["encode --code conv:k=24,ending=none --hex shapes/bytes-c-array.c", "e1d5b6e96b00", /message/],
])("%s", async (command, output, notice) => {
  expect(await run(command)).toEqual({ status: 0, stdout: `${output}\n`, stderr: expect.stringMatching(notice) });
});

test("NaN in the first line is refused", async () => {
  expect(await run("decode --code uncoded:n=4 shapes/llr-nan-first.txt")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/line 1: "NaN" is not a number/),
  });
});

test.each(["plain.txt", "counted.c", "thousands.csv"])("addresses-%s has 9,359 edges", async (name) => {
  expect((await run(`inspect --code ldpc:n=3240,file=shapes/addresses-${name}`)).stdout).toMatch(/\b9,?359\b/);
});

test("inverse=false shares the id of a table with no heading, and a heading that turns it round does not", async () => {
  const idOf = async (table) =>
    (await json(`compare --outer uncoded:n=8 --inner uncoded:n=8 --ebn0 0 --max-frames 8 --interleaver ${table}`))
      .curves[0].id;
  const plain = await idOf("table:file=shapes/perm8.itl");
  expect(plain).toEqual(expect.any(String));
  expect(await idOf("table:file=shapes/perm8-input-output.csv,inverse=false")).toBe(plain);
  expect(await idOf("table:file=shapes/perm8-input-output.csv")).not.toBe(plain);
});
