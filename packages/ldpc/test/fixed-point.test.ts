import { createRandom } from "@polarweave/core";
import * as internal from "@polarweave/core/internal";
import { decodeTogether } from "@polarweave/tools/batch";
import { expect, test } from "vitest";
import { createTanner } from "../src/index.js";
import { satisfies } from "./textbook.js";

/** Min-sum in integers. It stops at a codeword in which no message bit that arrived as 0 is still 0. */
function decode({ matrix, messageColumns }, llrs, { schedule, scale, offset, iterations, round = Math.trunc }, most) {
  const [beliefs, replies] = [[...llrs], matrix.rows.map((row) => row.map(() => 0))];
  const bits = () => beliefs.map((belief) => Number(belief < 0));
  const isDone = () => satisfies(matrix, bits()) && messageColumns.every((column) => llrs[column] || beliefs[column]);
  for (let iteration = 0; iteration < iterations && (iteration === 0 || !isDone()); iteration++) {
    const seen = schedule === "layered" ? beliefs : [...beliefs];
    for (const [check, row] of matrix.rows.entries()) {
      const heard = row.map((column, i) => seen[column] - replies[check][i]);
      for (const [i, column] of row.entries()) {
        const others = heard.toSpliced(i, 1);
        const size = round(scale * Math.max(0, Math.min(most, ...others.map(Math.abs)) - offset));
        const reply = others.reduce((signed, llr) => (llr < 0 ? -signed : signed), size);
        beliefs[column] += reply - replies[check][i];
        replies[check][i] = reply;
      }
    }
  }
  return { bits: messageColumns.map((column) => bits()[column]), ok: isDone() };
}

test.each([
  { bits: 4, fraction: 0, schedule: "flooding", scale: 1, offset: 1 },
  { bits: 5, fraction: 1, schedule: "layered", scale: 0.75, offset: 0 },
  { bits: 6, fraction: 3, schedule: "layered", scale: 0.875, offset: 0.3 },
])("%j agrees with plain integers", (options) => {
  const code = createTanner({ rule: "minsum", iterations: 12, ...options });
  const [random, steps, most] = [createRandom("fixed"), 2 ** options.fraction, 2 ** (options.bits - 1) - 1];
  const verdicts = new Set();
  for (let frame = 0; frame < 60; frame++) {
    const llrs = Array.from(code.encode(random.bits(64)), (bit) =>
      Math.fround(2.5 * (1 - 2 * bit) + 2.2 * random.normal()),
    );
    const integers = llrs.map((llr) => Math.max(-most, Math.min(most, Math.round(llr * steps))));
    const { bits, ok } = code.decode(llrs);
    expect({ bits: [...bits], ok }).toEqual(
      decode(code, integers, { ...options, iterations: 12, offset: Math.round(options.offset * steps) }, most),
    );
    verdicts.add(ok);
  }
  expect(verdicts.size).toBe(2);
});

test.each([
  { schedule: "flooding", scale: 1, offset: 0.35 },
  { schedule: "layered", scale: 0.75, offset: 0 },
  { schedule: "layered", scale: 0.875, offset: 0, puncture: [0, 40, 80] },
])("in 16-bit lanes, %j agrees with plain integers in steps of 1/64", ({ puncture = [], ...options }) => {
  const settings = { rule: "minsum", iterations: 30, ...options, ...(puncture.length > 0 && { puncture }) };
  const [code, random] = [createTanner(settings), createRandom("shorts")];
  const frames = Array.from({ length: 70 }, () => ({
    llrs: Array.from(code.encode(random.bits(64)), (bit) => Math.fround(2.5 * (1 - 2 * bit) + 2.2 * random.normal())),
  }));
  const expected = frames.map(({ llrs }) => {
    const integers = puncture.reduce(
      (all, column) => all.toSpliced(column, 0, 0),
      llrs.map((llr) => Math.round(64 * llr)),
    );
    return decode(
      code,
      integers,
      { ...settings, offset: Math.round(64 * options.offset), round: Math.round },
      64 * 128,
    );
  });
  expect(decodeTogether(internal, code, frames)).toEqual(expected);
  expect(new Set(expected.map(({ ok }) => ok)).size).toBe(2);
  const inFloats = decodeTogether(internal, createTanner({ ...settings, arithmetic: "float" }), frames);
  expect(inFloats).not.toEqual(expected);
  expect(inFloats.map(({ bits }) => bits)).toEqual(frames.map(({ llrs }) => [...code.decode(llrs).bits]));
});

test("sum-product has no fixed point", () => expect(() => createTanner({ bits: 6 })).toThrow(/needs rule=minsum/));
