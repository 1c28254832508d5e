import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { json, path, write } = sandbox();
const works = (program, ...args) => spawnSync(program, args).status === 0;
const output = (program, ...args) => execFileSync(program, args, { cwd: path("."), encoding: "utf8" });
const numbers = (text) => text.trim().split(/\s+/).map(Number);
const python = ["python3", "/usr/bin/python3"].find((name) => works(name, "-c", "import numpy"));

describe.each([
  ["a permutation", "--outer uncoded:n=256 --inner uncoded:n=256", "qpp:f1=15,f2=32", 8],
  ["a padded layout", "--outer bch:n=7,k=4 --inner uncoded:n=8", "block:depth=9", 7],
])("%s", (_, codes, interleaver, width) => {
  const slotsOf = async (spec, more = "") => (await json(`inspect ${codes} --interleaver ${spec}${more}`)).slots;
  const exported = (name) => slotsOf(interleaver, ` --export ${name}`);

  test("loads in NumPy, and reads back as NumPy saves it", async ({ skip }) => {
    skip(!python, "NumPy is not installed");
    const slots = await exported("p.npy");
    const script = "import numpy as np; p = np.load('p.npy'); print(*p); np.save('q.npy', p.astype('>f8')[None])";
    expect(numbers(output(python, "-c", script))).toEqual(slots);
    expect(await slotsOf("table:file=q.npy")).toEqual(slots);
  });

  test("compiles as C", async ({ skip }) => {
    skip(!works("gcc", "--version"), "gcc is not installed");
    const slots = await exported("p.h");
    const main = 'int main(void) { for (int i = 0; i < P_LENGTH; i++) printf("%d ", p_table[i]); }';
    write("main.c", `#include <stdio.h>\n#include "p.h"\n#include "p.h"\n${main}\n`);
    output("gcc", "-std=c99", "-Wall", "-pedantic", "-Werror", "-o", "main", "main.c");
    expect(numbers(output(path("main")))).toEqual(slots);
  });

  test("loads with $readmemh, and reads back as $writememh writes it", async ({ skip }) => {
    skip(!works("iverilog", "-V"), "iverilog is not installed");
    const slots = await exported("p.mem");
    write(
      "bench.v",
      `module bench; reg [${width - 1}:0] p [0:${slots.length - 1}]; integer i; initial begin
        $readmemh("p.mem", p); $writememh("q.mem", p);
        for (i = 0; i < ${slots.length}; i = i + 1) $display("%0d", p[i]);
      end endmodule`,
    );
    output("iverilog", "-o", "bench", "bench.v");
    expect(numbers(output("vvp", "bench"))).toEqual(slots.map((bit) => (bit < 0 ? 2 ** width - 1 : bit)));
    expect(await slotsOf("table:file=q.mem")).toEqual(slots);
  });
});
