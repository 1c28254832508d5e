// Bit rates and short times, as engineers write them.

const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?`;
const TIME = new RegExp(String.raw`^${NUMBER}\s*([pnuµμm]?)s$`);
/** A capital B would be bytes, and a small m a thousandth. */
const BIT_RATE = new RegExp(String.raw`^${NUMBER}\s*([kKMGgT]?)(?:b|bit|bits|bps|b/s|bit/s|bits/s)?$`);

const POWERS: Record<string, number> = {
  p: -12,
  n: -9,
  u: -6,
  µ: -6,
  μ: -6,
  m: -3,
  k: 3,
  K: 3,
  M: 6,
  G: 9,
  g: 9,
  T: 12,
};
const LONGEST_TEXT = 100;

/** The prefix joins the exponent, so that `51.2ns` is the very number 51.2e-9. */
function read(pattern: RegExp, text: string): number {
  const match = text.length <= LONGEST_TEXT && pattern.exec(text.trim().replace(/(?<=\d)E(?=[\d+-])/, "e"));
  return match ? Number(`${match[1]}e${Number(match[2] ?? 0) + (POWERS[match[3]] ?? 0)}`) : Number.NaN;
}

/** Seconds, from a time with its unit, such as `80ns`. NaN for any other text. */
export const readTime = (text: string): number => read(TIME, text);

/** Bits a second, from a text such as `106.25G` or `25 Gb/s`. NaN for any other. */
export const readBitRate = (text: string): number => read(BIT_RATE, text);

const TIME_UNITS = ["s", "ms", "µs", "ns"];

/** Such as "51.2 ns". With `round` as `Math.ceil` it is never less than the time itself. */
export function nameOfTime(seconds: number, round: (value: number) => number = Math.round): string {
  const step = 10 ** (Math.floor(Math.log10(seconds)) - 3);
  const rounded = Number((round(Number((seconds / step).toPrecision(12))) * step).toPrecision(4)) || 0;
  const larger = TIME_UNITS.slice(0, -1).filter((_, i) => rounded < Number(`1e-${3 * i}`)).length;
  return `${Number((rounded * 1000 ** larger).toPrecision(4))} ${TIME_UNITS[larger]}`;
}
