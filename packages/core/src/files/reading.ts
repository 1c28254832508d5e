import { within } from "../errors.js";
import type { PrepareContext } from "../plugin.js";

/** The account of how a file was read, which `inspect` shows. */
export class Reading {
  readonly steps: string[] = [];
  /** The steps that the user is told of whenever the file is used, since they rest on a judgement. */
  readonly notices: string[] = [];
  /** See corrections.ts. A file that needs one of these was once read as another code. */
  readonly corrections: string[] = [];

  note(step: string): void {
    this.steps.push(step);
  }

  warn(step: string): void {
    this.steps.push(step);
    this.notices.push(step);
  }

  correct(name: string): void {
    if (!this.corrections.includes(name)) this.corrections.push(name);
  }
}

/** A Reading as it crosses to a worker. */
export type ReadingRecord = Pick<Reading, "steps" | "corrections">;

/** Reads the file that a plugin's option names, tells the user of its notices, and adds the account to the result. */
export function readOwnFile<T>(
  path: string,
  context: PrepareContext,
  read: (content: Uint8Array, reading: Reading) => T,
): T & { reading: ReadingRecord } {
  const [content, reading] = [context.readFile(path), new Reading()];
  const result = within(path, () => read(content, reading));
  for (const notice of reading.notices) context.warn(`${path}: ${notice}.`);
  return { ...result, reading: { steps: reading.steps, corrections: reading.corrections } };
}

/** A list for a message, cut short if it is long. */
export function listOf(items: readonly (string | number)[], most = 8): string {
  return items.length > most ? `${items.slice(0, most).join(", ")} and ${items.length - most} more` : items.join(", ");
}
