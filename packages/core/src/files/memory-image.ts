// The contents of a memory, as Verilog's $readmemh and a Xilinx .coe file give them.
import { InputError } from "../errors.js";
import type { Entry } from "./cells.js";
import type { Reading } from "./reading.js";
import { errorAt, quote } from "./text.js";

interface Word {
  text: string;
  line: number;
}

const RADIXES: Record<number, { name: string; digits: RegExp } | undefined> = {
  2: { name: "binary", digits: /^[01]+$/ },
  10: { name: "decimal", digits: /^-?\d+$/ },
  16: { name: "hexadecimal", digits: /^(0x)?[\da-f]+$/i },
};

const blanked = (text: string): string => text.replace(/[^\n]/g, "");

const wordsIn = (text: string): Word[] =>
  text
    .split("\n")
    .flatMap((content, i) => (content.match(/[^\s,"]+/g) ?? []).map((word) => ({ text: word, line: i + 1 })));

function entryOf({ text, line }: Word, radix: number): Entry {
  const digits = text.replace(/(?<=.)_/g, "");
  const value = RADIXES[radix]?.digits.test(digits) ? Number.parseInt(digits, radix) : Number.NaN;
  if (!Number.isSafeInteger(value)) throw errorAt(line, `${quote(text)} is not a ${RADIXES[radix]?.name} index.`);
  return { value, line };
}

/** A word such as @1f gives the address of the next. */
function inOrderOfAddress(words: Word[]): Word[] {
  if (!words.some(({ text }) => text.startsWith("@"))) return words;
  const memory = new Map<number, Word>();
  let address = 0;
  for (const word of words) {
    if (word.text.startsWith("@")) address = entryOf({ ...word, text: word.text.slice(1) }, 16).value;
    else if (memory.has(address)) throw errorAt(word.line, `the address @${address.toString(16)} is set twice.`);
    else memory.set(address++, word);
  }
  return Array.from({ length: memory.size }, (_, at) => {
    const word = memory.get(at);
    if (!word) throw new InputError(`it has no entry at the address @${at.toString(16)}.`);
    return word;
  });
}

/** Whether the words hold each index once in this radix, counted from 0 or from 1. */
function isPermutation(words: Word[], radix: number): boolean {
  if (!words.every(({ text }) => RADIXES[radix]?.digits.test(text))) return false;
  const values = new Set(words.map(({ text }) => Number.parseInt(text, radix)));
  const base = values.has(0) ? 0 : 1;
  return words.every((_, i) => values.has(base + i));
}

/** `isKnownHex` says that the file states its radix. Without that, a list that is whole only in another radix is read in it. */
export function readMem(text: string, isKnownHex: boolean, reading: Reading): Entry[] {
  const words = inOrderOfAddress(wordsIn(text.replace(/(?:\/\/|#).*|\/\*[\s\S]*?(?:\*\/|$)/g, blanked)));
  const radix = (!isKnownHex && [16, 10, 2].find((other) => isPermutation(words, other))) || 16;
  const isDoubtful = !isKnownHex && words.every((word) => /^\d+$/.test(word.text)) && !isPermutation(words, 16);
  if (radix !== 16)
    reading.warn(`it is a permutation only in ${RADIXES[radix]?.name}, so it is not read as hexadecimal`);
  else if (isDoubtful && words.some((word) => Number(word.text) > 9))
    reading.warn("by its name it is read as hexadecimal, though it has no digit above 9. Name a decimal list .txt");
  else reading.note("it is a memory image in hexadecimal");
  return words.map((word) => entryOf(word, radix));
}

/** A semicolon ends a statement, and what follows it on the line is a comment, unless it is the vector. */
export function readCoe(content: string, reading: Reading): Entry[] {
  const text = content.replace(/#.*/g, "");
  // A line that starts with one is a comment, though the last may be all that ends the vector.
  const lastComment = text.lastIndexOf("\n", text.lastIndexOf(";")) + 1;
  const isEnd = (at: number): boolean => at === lastComment && !/\n.*\w/.test(text.slice(at));
  const bare = text.replace(/^[ \t"]*;.*/gm, (_, at) => (isEnd(at) ? ";" : ""));
  const radix = /memory_initialization_radix\s*=\s*(\d+)/i.exec(bare)?.[1];
  if (radix === undefined || !RADIXES[Number(radix)])
    throw new InputError("a .coe file needs a memory_initialization_radix of 2, 10 or 16.");
  const vector = /memory_initialization_vector\s*=/i.exec(bare);
  if (!vector) throw new InputError("a .coe file needs a memory_initialization_vector.");
  const start = vector.index + vector[0].length;
  const end = bare.indexOf(";", start);
  if (end < 0) throw errorAt(bare.trimEnd().split("\n").length, "the file is truncated: no semicolon ends its vector.");
  const after = wordsIn(blanked(bare.slice(0, end)) + bare.slice(end).replace(/;.*/g, ""))[0];
  if (after && !/^memory_/i.test(after.text) && RADIXES[Number(radix)]?.digits.test(after.text))
    throw errorAt(
      after.line,
      `${quote(after.text)} follows the semicolon that ends the vector. Part entries by commas.`,
    );
  reading.note(`it is a .coe file in ${RADIXES[Number(radix)]?.name}`);
  return wordsIn(blanked(bare.slice(0, start)) + bare.slice(start, end)).map((word) => entryOf(word, Number(radix)));
}
