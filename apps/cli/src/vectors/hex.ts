import { InputError } from "@polarweave/core";
import { errorAt, type NumberRow, quote, type Reading } from "@polarweave/core/internal";

const COMMENT = /(#|%|\/\/).*/g;
const SEPARATORS = /[\s,;:|_"'[\]{}]+/;
const DIGITS = /^(0x)?[\da-f]+$/i;

const bitsOf = (digits: string): string =>
  digits.replace(/./g, (digit) => Number.parseInt(digit, 16).toString(2).padStart(4, "0"));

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

/** Lines of hexadecimal digits, each as one cell of bits. */
export function hexRows(text: string, length: number, frames: number, reading: Reading): NumberRow[] {
  const lines = text
    .replace(COMMENT, "")
    .split("\n")
    .map((content, i) => ({ line: i + 1, cells: content.split(SEPARATORS).filter((cell) => cell !== "") }))
    .filter(({ cells }) => cells.length > 0);
  const isTitle = ({ cells }: NumberRow): boolean => cells.join("").replace(/[\da-fx]/gi, "").length > 2;
  if (lines.length > 1 && isTitle(lines[0]))
    reading.warn(`line ${lines.shift()?.line} is taken for text and not for data`);
  if (lines.length === 0) throw new InputError("there are no frames in it.");
  return lines.map(({ line, cells }) => {
    const stray = cells.find((cell) => !DIGITS.test(cell));
    if (stray) throw errorAt(line, `${quote(stray)} is not hexadecimal.`);
    return {
      line,
      cells: [unpadded(line, bitsOf(cells.map((cell) => cell.replace(/^0x/i, "")).join("")), length, frames)],
    };
  });
}
