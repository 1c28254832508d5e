import { writeFileSync } from "node:fs";
import { Socket } from "node:net";

export const EXIT = { failed: 1, badInput: 2, interrupted: 130 };

/** Control characters, and those that reorder or end a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

const escapeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A user's text as one line that cannot steer a terminal or break an XML file. */
export function plain(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(UNPRINTABLE, escapeOf);
}

/** Why stdout did not get all that was written to it. */
let lost: unknown;

// A reader that stops early, such as `head`, is no failure, and must not keep the files from being written.
process.stderr.on("error", () => {});
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") lost ??= error;
});

function writeOut(text: string): void {
  try {
    // Terminals and pipes are sockets. Node's stream for a file does not notice when only part of a write is taken.
    if (process.stdout instanceof Socket) process.stdout.write(text);
    else writeFileSync(1, text);
  } catch (error) {
    lost ??= error;
  }
}

/** Waits until stdout has everything, and returns the error if it has not. */
export function flushOutput(): Promise<unknown> {
  // Even an empty write fails on a full device, so none is made unless something is waiting.
  const drained = (done: () => void): unknown =>
    process.stdout.writableLength > 0 ? process.stdout.write("", done) : done();
  return new Promise((resolve) => drained(() => setImmediate(() => resolve(lost))));
}

/** A line on stderr. */
export function say(message: string): void {
  process.stderr.write(`${plain(message)}\n`);
}

/** Lines on stdout. */
export function print(lines: readonly string[]): void {
  writeOut(`${lines.map(plain).join("\n")}\n`);
}

export function printJson(value: unknown): void {
  const text = JSON.stringify(value, null, 2);
  writeOut(`${text.replace(UNPRINTABLE, (character) => (character === "\n" ? character : escapeOf(character)))}\n`);
}

/** Aligns cells to the right, apart from the first `leftColumns` of each row. */
export function columns(cells: readonly (readonly string[])[], leftColumns = 0): string[] {
  const rows = cells.map((row) => row.map(plain));
  const widths = rows[0].map((_, c) => rows.reduce((most, row) => Math.max(most, row[c]?.length ?? 0), 0));
  const align = (cell: string, c: number): string =>
    c < leftColumns ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  return rows.map((row) => `  ${row.map(align).join("  ")}`.trimEnd());
}
