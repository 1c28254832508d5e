import { expect, test } from "vitest";
import plugins from "../src/index.js";

const [conv] = plugins;

function noticesOf(options) {
  const notices = [];
  conv.prepare(conv.options.parse({ k: 840, ...options }), { warn: (text) => notices.push(text) });
  return notices;
}

test.each([
  [{ poly: "133/171", rate: "3/4" }, /free distance is 4, where keep=111001 gives 5/],
  [{ poly: "133/171", rate: "2/3" }, /keep=1110 /],
  [{ poly: "133/171", rate: "5/6" }, /keep=1110011001\b/],
  [{ poly: "133/171", rate: "7/8" }, /keep=11101010011001\b/],
  [{ keep: "111001" }, /free distance is 4, where keep=110110 gives 5/],
  [{ poly: "554/744" }, /256 states for a code of 64.*give poly=133\/171\./],
  [{ poly: "64/74" }, /give poly=15\/17\./],
  [{ poly: "46/72" }, /give poly=23\/35\./],
  [{ feedback: "54", poly: "64" }, /give feedback=13,poly=15\./],
])("%j gets a notice that names what to give", (options, notice) => {
  expect(noticesOf(options)).toEqual([expect.stringMatching(notice)]);
});

test("codes in our conventions get none", () => {
  const specs = [
    ...["1/2", "2/3", "3/4", "5/6", "7/8"].map((rate) => ({ rate })),
    ...["1110", "111001", "1110011001"].map((keep) => ({ poly: "133/171", keep })),
    { poly: "133/171", rate: "1/2" },
    { poly: "25/16/13" },
    { feedback: "13", poly: "15", keep: "1110" },
  ];
  expect(specs.flatMap(noticesOf)).toEqual([]);
});
