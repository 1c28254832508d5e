import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import { createLdpc, createTanner } from "../src/index.js";
import { satisfies } from "./textbook.js";

const random = createRandom("soft step");
const noise = (count, mean) => Array.from({ length: count }, () => mean + 1.3 * random.normal());
const total = (values) => values.reduce((a, b) => a + b, 0);

const REPLIES = {
  exact: (llrs) => 2 * Math.atanh(llrs.reduce((product, llr) => product * Math.tanh(llr / 2), 1)),
  maxlog: (llrs) => llrs.reduce((sign, llr) => sign * Math.sign(llr), 1) * Math.min(...llrs.map(Math.abs)),
};

test.each([
  ["exact", []],
  ["exact", [0, 1, 154]],
  ["maxlog", [0, 1, 154]],
])("a soft step is one layered iteration by the %s rule, with %j punctured", (rule, punctured) => {
  const code = createLdpc({ ...createTanner().matrix, punctured }, { rule: "minsum" });
  const { matrix, messageColumns } = code;
  const columns = [...Array(155).keys()];
  const sent = columns.filter((column) => !punctured.includes(column));
  const [decoder, replies] = [code.softDecoder(rule), matrix.rows.map((row) => row.map(() => 0))];
  const learnt = (column) => total(matrix.rows.map((row, check) => replies[check][row.indexOf(column)] ?? 0));
  for (const mean of [0, 0.3, 0.6, 1.5]) {
    const [llrs, priors] = [noise(code.n, mean), noise(code.k, 0)];
    const belief = (column) =>
      (llrs[sent.indexOf(column)] ?? 0) + (priors[messageColumns.indexOf(column)] ?? 0) + learnt(column);
    for (const [check, row] of matrix.rows.entries()) {
      const heard = row.map((column, i) => belief(column) - replies[check][i]);
      replies[check] = row.map((_, i) => REPLIES[rule](heard.toSpliced(i, 1)));
    }
    const { codeword, message, ok } = decoder.step(llrs, priors);
    for (const [i, column] of sent.entries()) expect(codeword[i]).toBeCloseTo(belief(column) - llrs[i], 2);
    for (const [i, column] of messageColumns.entries()) expect(message[i]).toBeCloseTo(belief(column) - priors[i], 2);
    expect(ok).toBe(
      satisfies(
        matrix,
        columns.map((column) => Number(belief(column) < 0)),
      ),
    );
  }
});
