// The cells of a file, one at a time and straight from its bytes, so that ten million lines take no memory.
import { NOT_A_NUMBER, NUMBER } from "@polarweave/core/internal";

const code = (character: string): number => character.charCodeAt(0);
const [LINE_FEED, RETURN, QUOTE, SLASH, ZERO] = [...'\n\r"/0'].map(code);
const [CONTENT, BLANK, SEPARATOR, LINE_END, COMMENT] = [0, 1, 2, 3, 4];
/** With more digits, a number may not be exact. */
const MOST_DIGITS = 15;
const LONGEST_TEXT = 200;
const GROUPED = /^[1-9]\d{0,2}([,.'’\s\ufffd])\d{3}(\1\d{3})*$|^[1-9]\d{0,2}(,\d{3})+\.0+$/;

/** What parts the cells: one character, or in a list any run of spaces, punctuation and brackets. */
export type Separator = "\t" | ";" | "|" | "," | "list";

const decoder = new TextDecoder();

function kindsOfBytes(separator: Separator): Uint8Array {
  const kinds = new Uint8Array(256);
  for (const blank of separator === "list" ? " \t\f\x1a,;|[](){}" : " \t\f\x1a") kinds[code(blank)] = BLANK;
  if (separator !== "list") kinds[code(separator)] = SEPARATOR;
  kinds[LINE_FEED] = kinds[RETURN] = LINE_END;
  kinds[code("#")] = kinds[code("%")] = kinds[SLASH] = COMMENT;
  return kinds;
}

/** The value of a cell, or NaN. Positions are whole, so 1.077 is one with a thousands separator. */
export function numberIn(cell: string): number {
  const text = cell.replace(/^'|'$/g, "").replace("\u2212", "-").trim();
  if (GROUPED.test(text)) return Number(text.replace(/(?<=,\d{3})\.0+$|\D/g, ""));
  const plain = text.replace(",", ".");
  if (NUMBER.test(plain) || /^0x[\da-f]+$/i.test(text)) return Number(plain);
  return /^(true|false)$/i.test(text) ? Number(/^t/i.test(text)) : Number.NaN;
}

/** Goes through the cells that are not empty, and passes over comments. */
export class Scanner {
  /** Of the current cell. Lines count from 1, and columns from 0. */
  line = 1;
  column = 0;
  start = 0;
  end = 0;
  #at: number;
  #nextColumn = 0;
  readonly #kinds: Uint8Array;
  readonly #isList: boolean;

  constructor(
    readonly bytes: Uint8Array,
    separator: Separator,
    from = 0,
  ) {
    [this.#kinds, this.#isList, this.#at] = [kindsOfBytes(separator), separator === "list", from];
  }

  /** The start of the current cell, if it is long. */
  get text(): string {
    return decoder.decode(this.bytes.subarray(this.start, Math.min(this.end, this.start + LONGEST_TEXT)));
  }

  /** The value of the current cell if it is a few digits and nothing else, and otherwise -1. */
  get digits(): number {
    const { bytes, start, end } = this;
    if (end - start > MOST_DIGITS) return -1;
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return -1;
      value = 10 * value + digit;
    }
    return value;
  }

  /** Moves to the next cell, and returns whether there is one. */
  next(): boolean {
    const { bytes } = this;
    const kinds = this.#kinds;
    for (let at = this.#at; at < bytes.length; ) {
      const kind = kinds[bytes[at]];
      if (kind === BLANK) at++;
      else if (kind === SEPARATOR) {
        at++;
        this.#nextColumn++;
      } else if (kind === LINE_END) {
        if (bytes[at] === RETURN && bytes[at + 1] === RETURN && bytes[at + 2] === LINE_FEED) at++;
        at += bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1;
        this.line++;
        this.#nextColumn = 0;
      } else if (kind === COMMENT && this.#startsComment(at)) {
        while (at < bytes.length && kinds[bytes[at]] !== LINE_END) at++;
      } else {
        at = bytes[at] === QUOTE ? this.#takeQuoted(at) : this.#takePlain(at);
        this.column = this.#isList ? this.#nextColumn++ : this.#nextColumn;
        this.#at = at;
        if (this.end > this.start) return true;
      }
    }
    this.#at = bytes.length;
    return false;
  }

  #startsComment(at: number): boolean {
    if (this.bytes[at] === SLASH) return this.bytes[at + 1] === SLASH;
    // Spreadsheets write #N/A for a value that they lack.
    return !NOT_A_NUMBER.test(decoder.decode(this.bytes.subarray(at, at + 12)).split(/[\s,;]/)[0]);
  }

  #takePlain(start: number): number {
    const { bytes } = this;
    const kinds = this.#kinds;
    let [at, end] = [start + 1, start + 1];
    for (; at < bytes.length; at++) {
      const kind = kinds[bytes[at]];
      if (kind === CONTENT || (kind === COMMENT && (bytes[at] === SLASH || !this.#startsComment(at)))) end = at + 1;
      else if (kind !== BLANK || this.#isList) break;
    }
    this.start = start;
    this.end = end;
    return at;
  }

  #takeQuoted(start: number): number {
    const { bytes } = this;
    let at = start + 1;
    for (; at < bytes.length && this.#kinds[bytes[at]] !== LINE_END; at++) {
      if (bytes[at] !== QUOTE) continue;
      if (bytes[at + 1] !== QUOTE) break;
      at++;
    }
    this.start = start + 1;
    this.end = at;
    while (this.start < this.end && this.#kinds[bytes[this.start]] === BLANK) this.start++;
    while (this.start < this.end && this.#kinds[bytes[this.end - 1]] === BLANK) this.end--;
    return bytes[at] === QUOTE ? at + 1 : at;
  }
}
