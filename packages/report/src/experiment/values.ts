// Numbers and durations, as people type them in flags and files.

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
