import { significant } from "../numbers.js";
import { columns, textOf } from "../text.js";

/** What the JSON fields of `inspect` are called in its table. */
const NAMES: Record<string, string> = {
  outerWords: "words a period",
  innerBlocks: "blocks a period",
  padding: "padding slots",
  channelFrames: "channel frames a period",
  channelPadding: "padding in the channel frames",
  latency: "latency (blocks a word spans)",
  latencyBits: "latency (channel bits)",
  averageDelay: "average delay (blocks per word)",
  buffer: "buffer (bits)",
  twoBankRam: "RAM of a plain two-bank design (bits)",
  maxSharedBits: "most bits of a word in a block",
  correlatedPairs: "correlated pairs within a word",
  symbolBits: "bits a symbol",
  maxSharedSymbols: "most symbols of a word in a block",
  splitSymbols: "symbols that are split",
  spread: "spread (least |i - j| + |p(i) - p(j)|)",
  contentionFree: "contention-free decoder counts",
  design: "design point",
  crcBits: "CRC bits",
  reading: "how its file is read",
  outerReading: "how the outer file is read",
  interleaverReading: "how the interleaver's file is read",
  innerReading: "how the inner file is read",
  channelInterleaverReading: "how the channel interleaver's file is read",
};

const LINE_WIDTH = 88;

const areSentences = (value: unknown): value is string[] =>
  Array.isArray(value) && value.some((item) => typeof item === "string" && item.includes(" "));

function describe(value: unknown): string[] {
  if (value === null || value === undefined) return ["none"];
  if (typeof value === "number") return [Number.isInteger(value) ? String(value) : significant(value)];
  if (areSentences(value)) return value;
  if (Array.isArray(value))
    return `${value.join(" ")} `.match(new RegExp(`\\S.{0,${LINE_WIDTH}}(?= )|\\S+`, "g")) ?? ["none"];
  if (typeof value === "object")
    return [
      Object.entries(value)
        .map(([key, entry]) => `${key}: ${JSON.stringify(entry)}`)
        .join(", "),
    ];
  return [String(value)];
}

/** A table of names and values, with long lists wrapped. */
export function factsTable({ designUnit, ...facts }: Record<string, unknown>): string {
  const rows = Object.entries(facts).flatMap(([key, value]) => {
    const words = NAMES[key] ?? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const name = Array.isArray(value) && !areSentences(value) ? `${words} (${value.length})` : words;
    const unit = key === "design" && designUnit ? ` ${designUnit}` : "";
    return describe(value).map((line, i) => [i === 0 ? name : "", line + unit]);
  });
  return textOf(columns(rows, 2).map((line) => line.slice(2)));
}
