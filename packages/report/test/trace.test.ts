import { createRandom, InputError } from "@polarweave/core";
import { unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { parseTrace } from "../src/trace.js";

describe("a trace", () => {
  const TEXT = [
    "[metadata]",
    "title=Made up",
    "#  Es/N0 | Eb/N0 ||      FRA |  BE |  FE |      BER |      FER ||    ET/RT",
    "#   (dB) |  (dB) ||          |     |     |          |          || (hhmmss)",
    "   -3.00 |  0.00 ||      200 | 900 | 100 | 4.50e-02 | 5.00e-01 || 00h00'00",
    "#  -2.00 |  1.00 ||      900 | 700 | 100 | 7.78e-03 | 1.11e-01 || 00h00'00",
    "   -1.00 |  2.00 || 3.68e+08 |  40 |   8 | 1.09e-09 | 2.17e-08 || 01h00'00 x",
  ].join("\n");

  const [HEADING, , FIRST, , LAST] = TEXT.split("\n").slice(2);
  const SECOND = FIRST.replace("-3.00 |  0.00", "-2.00 |  1.00");
  function readTrace(...lines) {
    const notices = [];
    const runs = parseTrace(lines.join("\n"), (notice) => notices.push(notice));
    return [runs.map(({ points }) => points.map(({ ebn0 }) => ebn0)), notices.join(" ")];
  }

  test("is read by its columns' names", () => {
    const points = [
      { esn0: -3, ebn0: 0, frames: 200, frameErrors: 100, ber: 0.045 },
      { esn0: -1, ebn0: 2, frames: 3.68e8, frameErrors: 8, ber: 1.09e-9 },
    ];
    expect(parseTrace(TEXT, () => {})).toEqual([{ title: "Made up", points }]);
    expect(unexpectedErrors(TEXT, createRandom("fuzz"), readTrace, InputError)).toEqual([]);
  });

  test.each([
    ["a second heading", [HEADING, FIRST, SECOND, HEADING, LAST], [[0, 1], [2]], /2 runs/],
    [
      "a sweep that starts again",
      [HEADING, FIRST, LAST, FIRST, SECOND],
      [
        [0, 2],
        [0, 1],
      ],
      /2 runs/,
    ],
    ["one point run three times", [HEADING, FIRST, FIRST, FIRST], [[0], [0], [0]], /3 runs/],
    ["reports of progress", [HEADING, `${FIRST} *`, `${FIRST} *`, FIRST, `${SECOND} *`], [[0, 1]], /^$/],
    ["a last row cut in its first cell", [HEADING, FIRST, "  -2."], [[0]], /line 3 is cut short/],
    [
      "a run that was killed, then another",
      [HEADING, FIRST, SECOND.slice(0, 40), HEADING, LAST],
      [[0], [2]],
      /line 3 is cut short/,
    ],
    [
      "a heading behind a cut row",
      [HEADING, FIRST, SECOND.slice(0, 40) + HEADING, LAST],
      [[0], [2]],
      /line 3 is cut short/,
    ],
    ["a row that is commented out", [TEXT], [[0, 2]], /line 6 is commented out/],
  ])("with %s keeps every whole row, and says what it did", (_, lines, runs, notice) => {
    expect(readTrace(...lines)).toEqual([runs, expect.stringMatching(notice)]);
  });

  test("with a damaged row is refused", () => {
    expect(() => readTrace(HEADING, FIRST.replace("-3.00", "l.00"), LAST)).toThrow(/line 2: Es\/N0 is "l.00"/);
  });
});
