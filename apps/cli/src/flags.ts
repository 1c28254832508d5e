// Parsers for the values of flags. They only read the text: the simulator checks the ranges.
import { InvalidArgumentError } from "commander";

const UNIT_SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86400 };

export const DURATION_HINT = "a duration such as 90s, 15m, 2h30m or 7d";

/** Reads `1e9`, `1_000_000` and `1,000,000` too. NaN if the text is no number. */
export function readNumber(text: string): number {
  const digits = /^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text.replace(/(?<=\d)_(?=\d)/g, "");
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits.trim()) ? Number(digits) : Number.NaN;
}

/** Seconds, from a plain number of them or from parts such as `2h30m`. NaN if the text is neither. */
export function readDuration(text: string): number {
  const parts = [...text.slice(0, 100).matchAll(/\s*(\d+(?:\.\d+)?|\.\d+)\s*(ms|min|[smhd])/gy)];
  if (parts.length === 0 || parts.map(([part]) => part).join("") !== text.trimEnd()) return readNumber(text);
  return parts.reduce((seconds, [, amount, unit]) => seconds + Number(amount) * UNIT_SECONDS[unit], 0);
}

function demand(value: number, expected: string): number {
  if (Number.isNaN(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
  return value;
}

export const number = (text: string): number => demand(readNumber(text), "a number, such as 100 or 1e9");

export const duration = (text: string): number => demand(readDuration(text), DURATION_HINT);

export function shard(text: string): { index: number; count: number } {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("Expected I/N with I from 0, such as 0/8.");
  return { index: Number(match[1]), count: Number(match[2]) };
}

/** Repeated ranges add up. */
export const range = (text: string, earlier?: string): string => (earlier === undefined ? text : `${earlier},${text}`);

/** For a flag whose repetition would look like a request to compare. */
export function once(text: string, earlier?: string): string {
  if (earlier !== undefined)
    throw new InvalidArgumentError("Give it once. An experiment file can set it for each link.");
  return text;
}

export const texts = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export const numbers = (text: string, earlier: number[] = []): number[] => [...earlier, number(text)];
