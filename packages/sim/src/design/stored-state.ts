// Where the search of a design stands, as a results file keeps it: a hash, and then the JSON that it is the hash of.
import { digest } from "../plugins/digest.js";

/** Raise it when a search would go another way, or keep another state. Older states are then left alone. */
const REVISION = 1;

/** For all that the path of a search depends on. */
export const keyOf = (...settings: unknown[]): string => digest(JSON.stringify([REVISION, ...settings]));

export function formatState(state: unknown): string {
  const text = JSON.stringify(state);
  return `${digest(text)} ${text}`;
}

export function parseState(stored: string | undefined, notify: (message: string) => void): unknown {
  if (stored === undefined) return undefined;
  const text = stored.slice(stored.indexOf(" ") + 1);
  if (stored === `${digest(text)} ${text}`) return JSON.parse(text);
  notify("The stored search of this design has been altered, so it starts again.");
  return undefined;
}
