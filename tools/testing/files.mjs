// What the tests of every file reader share: the ways in which people save a file again, and ways to damage one.

const utf16 = (text) => Buffer.from(text, "utf16le");

/** The same text as editors and operating systems store it, by name. */
export function encodings(text) {
  return Object.entries({
    "UTF-8 with a byte-order mark": Buffer.from(`\ufeff${text}`),
    "UTF-16LE": utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "UTF-16BE": utf16(`\ufeff${text}`).swap16(),
    "UTF-16LE without a mark": utf16(text),
    "a legacy code page": Buffer.from(`# caf\u00e9\n${text}`, "latin1"),
    CRLF: Buffer.from(text.replaceAll("\n", "\r\n")),
    CR: Buffer.from(text.replaceAll("\n", "\r")),
    "no last line end": Buffer.from(text.trimEnd()),
    "blank lines": Buffer.from(`\n${text.replaceAll("\n", "\n\n")}`),
    comments: Buffer.from(`# 1 2 3\n${text.replaceAll("\n", " # 4\n")}`),
  });
}

/** The same table of numbers as people and spreadsheets write it, by name. */
export function resavings(text) {
  const eachLine = (change) => Buffer.from(text.replace(/^[-\d].*$/gm, (line) => change(line.trim().split(/ +/))));
  return [
    ...encodings(text),
    ...Object.entries({
      "a title": Buffer.from(`Code no. 7 [155, 64], saved 2024\n${text}`),
      tabs: eachLine((cells) => cells.join("\t")),
      "commas with empty cells": eachLine((cells) => `${cells.join(",")},,,`),
      semicolons: eachLine((cells) => cells.join(";")),
      quotes: eachLine((cells) => cells.map((cell) => `"${cell}"`).join(",")),
      "decimal commas": eachLine((cells) => `${cells.map((cell) => `${cell},00`).join(";")};`),
      NumPy: eachLine((cells) => cells.map((cell) => Number(cell).toExponential(18)).join(" ")),
      indentation: eachLine((cells) => `   ${cells.join("   ")}  `),
    }),
  ];
}

const SPLICES = [
  "\n",
  " ",
  "-",
  "0",
  "9",
  "99999999999",
  "1e400",
  "[",
  "]",
  "{",
  ":",
  ",",
  ";",
  '"',
  "#",
  "x",
  "\0",
  "&a ",
  "*a",
];

/** A copy of a text with a few random cuts, repeats and insertions. */
function damaged(text, random) {
  let result = text;
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(result.length + 1);
    const [head, tail] = [result.slice(0, at), result.slice(at)];
    const insertion = SPLICES[random.below(SPLICES.length)];
    result = [head, head + tail.slice(1 + random.below(8)), head + insertion + tail, head + tail.slice(0, 20) + tail][
      random.below(4)
    ];
  }
  return result;
}

/** Gives `read` many damaged copies of a text. Returns the errors that are not of the `Expected` class. */
export function unexpectedErrors(text, random, read, Expected, trials = 1500) {
  return Array.from({ length: trials }, () => damaged(text, random)).flatMap((input) => {
    try {
      read(input);
      return [];
    } catch (error) {
      return error instanceof Expected ? [] : [{ input, error }];
    }
  });
}
