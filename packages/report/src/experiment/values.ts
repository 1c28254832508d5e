// Numbers and durations, as people type them in flags and files.
import { readBitRate, readTime, type Takes } from "@polarweave/sim/fields";

const UNIT_SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86400 };

/** Reads `1e9`, `1_000_000` and `1,000,000` too. NaN if the text is no number. */
function readNumber(text: string): number {
  const digits = /^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text.replace(/(?<=\d)_(?=\d)/g, "");
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits.trim()) ? Number(digits) : Number.NaN;
}

/** Seconds, from a plain number of them or from parts such as `2h30m`. NaN if the text is neither. */
function readDuration(text: string): number {
  const parts = [...text.slice(0, 100).matchAll(/\s*(\d+(?:\.\d+)?|\.\d+)\s*(ms|min|[smhd])/gy)];
  if (parts.length === 0 || parts.map(([part]) => part).join("") !== text.trimEnd()) return readNumber(text);
  return parts.reduce((seconds, [, amount, unit]) => seconds + Number(amount) * UNIT_SECONDS[unit], 0);
}

/** How a value is read from text. */
export interface ValueReader<Value = number> {
  /** NaN if the text is not what is `expected`. */
  read(text: string): Value;
  expected: string;
}

/** Blocks are a number. A time stays a text, since its unit is all that tells it from them. */
export const LATENCY_READER: ValueReader<number | string> = {
  read: (text) => (Number.isNaN(readTime(text)) ? readNumber(text) : text.trim()),
  expected: "a whole number of blocks, or a time such as 80ns, 0.5us or 2ms",
};

/** For a field that takes a number or a time. Any other takes its text as it is. */
export function readerFor(takes: Takes): ValueReader | undefined {
  if (takes === "duration") return { read: readDuration, expected: "a duration such as 90s, 15m, 2h30m or 7d" };
  if (takes === "bitRate")
    return {
      read: (text) => readBitRate(text) || readNumber(text),
      expected: "bits a second, such as 106.25G, 25Gb/s or 1e9",
    };
  const isNumber = takes === "rate" || (typeof takes === "object" && "least" in takes);
  return isNumber ? { read: readNumber, expected: "a number, such as 100 or 1e9" } : undefined;
}
