// Frames in hexadecimal: lines of digits, or an array of a programming language.
import { InputError } from "@polarweave/core";
import { errorAt, type NumberRow, quote, type Reading, readTable, withoutNumbering } from "@polarweave/core/internal";
import { type Form, type Row, unwrapped } from "./arrange.js";

const COMMENT = /(#|%|\/\/).*/g;
const SEPARATORS = /[\s,;:|_"'[\]{}]+/;
const DIGITS = /^(0x)?[\da-f]+$/i;
/** An array that is assigned to a name, or handed to a function. */
const DECLARED_ARRAY = /(?:[=(]|[g-z"]\s?:)\s{0,99}[[{]/i;

const bitsOf = (digits: string): string =>
  digits.replace(/./g, (digit) => Number.parseInt(digit, 16).toString(2).padStart(4, "0"));
const digitsOf = (cell: string): string => cell.replace(/^0x/i, "");

/** The bits of a line of frames of `length` bits, without the zeros that fill its last digit or byte. */
function unpadded(line: number, bits: string, length: number, frames: number): string {
  const size = [length, length * frames].find((wanted) =>
    [4, 8].some((unit) => bits.length === Math.ceil(wanted / unit) * unit),
  );
  if (size === undefined) {
    throw errorAt(
      line,
      `it has ${bits.length / 4} hexadecimal digits, and a frame of ${length} bits has ${Math.ceil(length / 4)}.`,
    );
  }
  if (bits.includes("1", size))
    throw errorAt(line, `a frame is ${size} bits, top bit first, so the last ${bits.length - size} here have to be 0.`);
  return bits.slice(0, size);
}

/** In a program's array, only an entry with 0x or in quotes is hexadecimal, and any other is a decimal byte. */
function arrayRows(text: string, reading: Reading): Form & { rows: NumberRow[] } {
  const table = readTable(text.replace(/(["'])([\da-f]+)\1(?!\s*:)/gi, "0x$2"), reading, { keepsHex: true });
  if (table.rows.some(({ cells }) => cells.some((cell) => /^\d\d+$/.test(cell))))
    reading.warn("entries without 0x are taken for decimal bytes");
  const rows = table.rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => {
      if (/^0x/i.test(cell)) return cell;
      if (!/^(0|[1-9]\d*)$/.test(cell) || Number(cell) > 255)
        throw errorAt(line, `${quote(cell)} is neither a byte nor hexadecimal, which starts with 0x in an array.`);
      return `0x${Number(cell).toString(16).padStart(2, "0")}`;
    }),
  }));
  return { rows, isList: table.isList };
}

function plainRows(text: string, reading: Reading): Form & { rows: NumberRow[] } {
  const rows = text
    .replace(COMMENT, "")
    .split("\n")
    .map((content, i) => ({ line: i + 1, cells: content.split(SEPARATORS).filter((cell) => cell !== "") }))
    .filter(({ cells }) => cells.length > 0);
  const isTitle = ({ cells }: NumberRow): boolean =>
    cells.join("").replace(/[\da-fx]/gi, "").length > 2 || /^(hex|data|frames?)$/i.test(cells.join(""));
  const start = Math.max(
    0,
    rows.findIndex((row) => !isTitle(row)),
  );
  for (const { line } of rows.splice(0, start)) reading.warn(`line ${line} is taken for text and not for data`);
  if (rows.length === 0) throw new InputError("there are no frames in it.");
  for (const { line, cells } of rows) {
    const stray = cells.find((cell) => !DIGITS.test(cell));
    if (stray) throw errorAt(line, `${quote(stray)} is not hexadecimal.`);
  }
  return { rows };
}

/** A program leaves out leading zeros, so entries with 0x are as wide as the widest. */
function aligned(rows: NumberRow[]): NumberRow[] {
  const cells = rows.flatMap((row) => row.cells);
  if (!cells.every((cell) => /^0x/i.test(cell))) return rows;
  const width = cells.reduce((most, cell) => Math.max(most, cell.length - 2), 0);
  if (![2, 4, 8, 16].includes(width) || rows.every((row) => row.cells.length === 1 && width > 2)) return rows;
  return rows.map((row) => ({ ...row, cells: row.cells.map((cell) => digitsOf(cell).padStart(width, "0")) }));
}

/** Frames or periods in hexadecimal, each as one cell of bits. */
export function hexRows(text: string, length: number, frames: number, reading: Reading): NumberRow[] {
  const isArray = DECLARED_ARRAY.test(text.replace(COMMENT, ""));
  const { rows, isList } = isArray ? arrayRows(text, reading) : plainRows(text, reading);
  const sizes = [length, length * frames].flatMap((bits) => [2 * Math.ceil(bits / 8), Math.ceil(bits / 4)]);
  const digitsIn = ({ line, cells }: NumberRow): Row<string> => ({ line, items: cells.map(digitsOf).join("") });
  const fit = (table: NumberRow[]): boolean => table.every((row) => sizes.includes(digitsIn(row).items.length));
  const body = isArray
    ? rows
    : withoutNumbering(rows, (edge, _, rest) => edge === "column" && !fit(rows) && fit(rest), reading);
  const entries = !isArray && fit(body) ? body : aligned(body);
  const lines = entries.map(digitsIn);
  const runs = fit(entries) ? lines : (unwrapped(lines, sizes, { isList }, reading) ?? lines);
  return runs.map(({ line, items }) => ({
    line,
    cells: [unpadded(line, bitsOf(Array.from(items).join("")), length, frames)],
  }));
}
