// Results in the page's local storage, as the text of a results file.

import { InputError } from "@polarweave/core";
import { messageOf, within } from "@polarweave/core/internal";
import type { Results } from "../../generated/result-types.js";
import { mergeResults } from "../../results/merge.js";
import { parseResults } from "../../results/read.js";
import type { ResultsStore } from "../../results/store.js";
import { formatResults } from "../../results/write.js";

const keyOf = (name: string): string => `polarweave:${name}`;

export function readStorage(name: string): Results | undefined {
  const text = localStorage.getItem(keyOf(name));
  return text === null ? undefined : within(name, () => parseResults(text));
}

/** A run that has just ended may not have let go of its lock yet. */
const LOCK_PATIENCE_MS = 1000;

/** Keeps other tabs away, and returns the function that lets them in. Only a secure page has locks. */
function lock(name: string): Promise<() => void> {
  return new Promise((resolve, reject) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    if (!navigator.locks) return resolve(() => {});
    navigator.locks
      .request(keyOf(name), { signal: AbortSignal.timeout(LOCK_PATIENCE_MS) }, hold)
      .catch(() =>
        reject(new InputError(`${name} is being written by another live run. Wait for it, or choose another name.`)),
      );
  });
}

export async function openStorage(name: string): Promise<ResultsStore> {
  const close = await lock(name);
  try {
    const stored = readStorage(name);
    const save = (results: Results): Results => {
      const whole = mergeResults(stored ? [results, stored] : [results]);
      try {
        localStorage.setItem(keyOf(name), formatResults(whole));
      } catch (error) {
        throw new Error(`Could not save ${name}: ${messageOf(error)}. It keeps its last good content.`, {
          cause: error,
        });
      }
      return whole;
    };
    return { stored, save, close };
  } catch (error) {
    close();
    throw error;
  }
}
