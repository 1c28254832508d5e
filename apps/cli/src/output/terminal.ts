import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { plain, plainJson } from "@polarweave/report/flags";

export const EXIT = { failed: 1, badInput: 2, interrupted: 130 };

/** Why stdout did not get all that was written to it. */
let lost: unknown;
let hasReader = true;

// A reader that stops early, such as `head`, is no failure, and must not keep the files from being written.
process.stderr.on("error", () => {});
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  hasReader = false;
  if (error.code !== "EPIPE") lost ??= error;
});

function writeOut(text: string | Uint8Array): void {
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

/** A piece of a long output, which is safe as it is. It waits for a slow reader, and says whether more is wanted. */
export async function printPiece(piece: string | Uint8Array): Promise<boolean> {
  writeOut(piece);
  if (process.stdout.writableNeedDrain || process.stdout.errored) await flushOutput();
  return hasReader && !lost;
}

/** A line on stderr. */
export function say(message: string): void {
  process.stderr.write(`${plain(message)}\n`);
}

/** Lines on stdout. */
export function print(lines: readonly string[]): void {
  writeOut(`${lines.map(plain).join("\n")}\n`);
}

/** A table, which is safe to print as it is. */
export const printTable = (text: string): void => writeOut(text);

export function printJson(value: unknown): void {
  writeOut(`${plainJson(value)}\n`);
}
