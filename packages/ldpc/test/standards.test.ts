// The tables here are made up, in the forms of the standards'.
import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { resavings } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import plugins, { createLdpc, createTanner, parseMatrix } from "../src/index.js";
import { decode, satisfies } from "./textbook.js";

const random = createRandom("standards");
const textOf = (rows, separator = " ") => rows.map((row) => row.join(separator)).join("\n");
const padded = (rows, filler) => rows.map((row) => [...row, ...Array(rows[0].length - row.length).fill(filler)]);
const checkAsPlugin = (text, options) =>
  checkCode(plugins[1], {
    options: { file: "table", ...options },
    context: { readFile: () => new TextEncoder().encode(text) },
  });

describe("an address table", () => {
  const LINES = [
    [0, 1033, 412, 77, 950],
    [1, 208, 731, 1079, 560],
    [2, 645, 301],
    [0, 820, 94],
  ];
  const [n, k, q] = [2520, 1440, 3];
  const matrix = parseMatrix(textOf(LINES), { n });

  test("encodes as the standard says, by accumulating", () => {
    const message = random.bits(k);
    const parity = new Array(n - k).fill(0);
    for (const [i, bit] of message.entries())
      for (const address of LINES[Math.floor(i / 360)]) parity[(address + (i % 360) * q) % (n - k)] ^= bit;
    for (let i = 1; i < n - k; i++) parity[i] ^= parity[i - 1];
    expect([...createLdpc(matrix).encode(message)]).toEqual([...message, ...parity]);
  });

  test("reads the same however it was saved", () => {
    const texts = [
      ...resavings(textOf(LINES)).map(([, content]) => content),
      ...[",", ";", "\t"].map((separator) => textOf(padded(LINES, ""), separator)),
      textOf(padded(LINES, 0), ","),
      `0,1,2,3,4\n${textOf(padded(LINES, ""), ",")}`,
      `,0,1,2,3,4\n${textOf(
        padded(LINES, "").map((row, i) => [i, ...row]),
        ",",
      )}`,
      `Table C.9: Rate 4/7 (nldpc = 2 520)\n\n${textOf(LINES)}`,
    ];
    for (const text of texts) expect(parseMatrix(text, { n })).toEqual(matrix);
  });

  test("with line numbers, or with a line missing, is not read in silence", () => {
    const numbered = [...LINES, ...LINES, ...LINES].map((row, i) => [i + 1, ...row.slice(1)]);
    expect(() => parseMatrix(textOf(numbered), { n: 5400 })).toThrow(/may be line numbers/);
    const notices = [];
    parseMatrix(textOf(LINES.slice(1)), { n, onNotice: (notice) => notices.push(notice) });
    expect(notices).toEqual([expect.stringMatching(/a line may be missing/)]);
  });

  test.each([
    [{}, /needs the code's length as n.*k = 1440.*n=2520/],
    [{ n: 2160 }, /too short.*n=2520/],
    [{ n: 2500 }, /no multiple of 360.*n=2520/],
    [{ n: 16200 }, /too long, or lines are missing.*n=2520/],
    [{ n, k: 100 }, /k and sent are for a base graph/],
  ])("with %j is refused, with what would fit", (options, advice) =>
    expect(() => parseMatrix(textOf(LINES), options)).toThrow(advice),
  );
});

describe("a base graph", () => {
  const COLUMNS = [
    [0, 2, 3, 4],
    [0, 1, 2, 4, 5],
    [1, 3, 5, 6],
    [0, 1, 7],
    [1, 2, 8],
  ];
  const ENTRIES = COLUMNS.flatMap((columns, row) =>
    columns.map((column) => [row, column, ...Array.from({ length: 8 }, () => (column < 4 ? random.below(384) : 0))]),
  );
  const BARE = ENTRIES.map(([row, ...rest], i) => [row === ENTRIES[i - 1]?.[0] ? "" : row, ...rest]);
  const TEXT = `Row index;Column index;Set index\n;;0;1;2;3;4;5;6;7\n${textOf(BARE, ";")}`;

  /** Z = 26 is the least that holds 100 bits in four columns, and is of the set 6. */
  const [k, lift, set] = [100, 26, 6];
  const rows = COLUMNS.flatMap((_, row) =>
    Array.from({ length: lift }, (_, r) =>
      ENTRIES.filter(([own]) => own === row).map(([, column, ...shifts]) => column * lift + ((r + shifts[set]) % lift)),
    ),
  );

  test("is lifted, filled, punctured and sent round its buffer", () => {
    const message = [...random.bits(k)];
    const buffer = [...createLdpc(parseMatrix(TEXT, { k })).encode(message)];
    expect(buffer.slice(0, k - 2 * lift)).toEqual(message.slice(2 * lift));
    expect(satisfies({ rows }, [...message, 0, 0, 0, 0, ...buffer.slice(k - 2 * lift)])).toBe(true);
    for (const sent of [130, 178, 400]) {
      expect([...createLdpc(parseMatrix(TEXT, { k, sent })).encode(message)]).toEqual(
        [...buffer, ...buffer, ...buffer].slice(0, sent),
      );
      for (const options of [{}, { rule: "minsum", schedule: "layered" }]) checkAsPlugin(TEXT, { k, sent, ...options });
    }
  });

  test("reads the same however it was saved", () => {
    const texts = [
      ...[",", "\t", " "].map((separator) => TEXT.replaceAll(";", separator)),
      ...resavings(textOf(ENTRIES)).map(([, content]) => content),
      textOf(BARE),
      `Table 5.3.2-3: LDPC base graph 2\r\n${TEXT.replace(/[^;\n]+/g, '"$&"')}`,
    ];
    for (const text of texts) expect(parseMatrix(text, { k, sent: 150 })).toEqual(parseMatrix(TEXT, { k, sent: 150 }));
  });

  test.each([
    [TEXT, {}, /needs the message's length as k, up to 1536/],
    [TEXT, { k: 1537 }, /holds at most k=1536/],
    [TEXT, { k, sent: 90 }, /The least that would do is sent=\d+/],
    [TEXT, { k, lift: 27 }, /no lifting size of 5G. 28 is/],
    [TEXT, { n: 360 }, /Give k and sent/],
    [textOf(ENTRIES.slice(0, -1)), { k }, /truncated/],
    [textOf(ENTRIES.filter(([row]) => row !== 2)), { k }, /row 3 is out of turn/],
    [TEXT.replace(/;\d+\n/g, "\n"), { k }, /line \d+/],
  ])("that does not fit is refused (%#)", (text, options, advice) =>
    expect(() => parseMatrix(text, options)).toThrow(advice),
  );
});

describe("any code", () => {
  const mother = createTanner();
  const options = { shorten: 10, puncture: "140..150/3" };

  test("is its mother with zeros and erasures, when it is shortened and punctured", () => {
    const code = createTanner(options);
    const zeros = mother.messageColumns.slice(-10);
    const sent = [...Array(155).keys()].filter((i) => !zeros.includes(i) && i !== 3 && (i < 140 || i > 150));
    expect([code.n, code.k]).toEqual([133, 54]);
    for (let frame = 0; frame < 40; frame++) {
      const message = [...random.bits(54)];
      const whole = mother.encode([...message, ...zeros.map(() => 0)]);
      expect([...code.encode(message)]).toEqual(sent.map((i) => whole[i]));
      const llrs = [...whole].map((bit, i) =>
        sent.includes(i) ? 2 * (1 - 2 * bit) + 2 * random.normal() : zeros.includes(i) * 1e3,
      );
      const { beliefs, ok } = decode(mother.matrix, llrs, { rule: "spa", iterations: 50 });
      if (ok)
        expect([...code.decode(sent.map((i) => llrs[i])).bits]).toEqual(
          code.messageColumns.map((i) => Number(beliefs[i] < 0)),
        );
    }
    checkCode(plugins[0], { options });
  });

  test.each([
    [{ shorten: 64 }, /63 is the most/],
    [{ puncture: "0..100" }, /no check can recover.*Only the first \d+ of them would do/],
    [{ puncture: "155" }, /from 0 to 154/],
    [{ puncture: "9..3" }, /neither an index nor a rising range/],
    [{ puncture: [4, 4] }, /has 4 twice/],
    [{ shorten: 1, puncture: mother.messageColumns.slice(-1) }, /shortened already/],
  ])("with %j is refused, with what would fit", (given, advice) => expect(() => createTanner(given)).toThrow(advice));
});
