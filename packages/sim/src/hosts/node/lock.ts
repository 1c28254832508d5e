import { rmSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@polarweave/core";
import { causeOf, quietly } from "@polarweave/core/internal/node";

const BEAT_MS = 1000;
/** A lock that has not been touched for this long belongs to a dead run. */
const SILENCE_MS = 8000;
/** Clocks differ between machines, so even a lock that looks long dead is watched for a few beats. */
const LEAST_WATCH_MS = 2500;
const GLANCE_MS = 100;

/** Keeps other runs away from a results file. A live run touches it every second. */
export interface Lock {
  /** Whether another run has taken it, as it may when this one is suspended. */
  readonly isLost: boolean;
  /** Never throws: a lock that cannot be removed goes stale by itself. */
  release(): void;
}

const touchedAt = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** Watches a lock until it beats, goes away or has been silent for long enough. */
async function fateOf(path: string, notify: (message: string) => void): Promise<"live" | "gone" | "dead"> {
  const first = touchedAt(path);
  if (first === undefined) return "gone";
  const patience = Math.max(LEAST_WATCH_MS, SILENCE_MS - Math.max(0, Date.now() - first));
  for (let waited = 0; waited < patience; waited += GLANCE_MS) {
    if (waited === 1.5 * BEAT_MS)
      notify(`${path} may be left from a run that was killed. Waiting ${Math.ceil(patience / 1000)} s to be sure.`);
    await sleep(GLANCE_MS);
    const now = touchedAt(path);
    if (now !== first) return now === undefined ? "gone" : "live";
  }
  return "dead";
}

/**
 * Node ignores SIGXFSZ, so that a write past `ulimit -f` fails with an error. The lock's library would raise that signal
 * again and end the process, unless it has another listener.
 */
function ignoreSignal(): void {}

export async function lockFile(file: string, notify: (message: string) => void): Promise<Lock> {
  if (!process.listeners("SIGXFSZ").includes(ignoreSignal)) process.on("SIGXFSZ", ignoreSignal);
  const { lockSync } = (await import("proper-lockfile")).default;
  const path = `${file}.lock`;
  for (;;) {
    try {
      let isLost = false;
      const onCompromised = (): void => {
        isLost = true;
      };
      // The library would judge staleness by this machine's clock, so that is left to fateOf.
      const release = lockSync(file, {
        realpath: false,
        stale: Number.MAX_SAFE_INTEGER,
        update: BEAT_MS,
        onCompromised,
      });
      return {
        get isLost() {
          return isLost;
        },
        release: () => quietly(release),
      };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED")
        throw new InputError(`Cannot write ${path}: ${causeOf(error)}.`);
    }
    const fate = await fateOf(path, notify);
    if (fate === "live") {
      throw new InputError(
        `${file} is being written by another live run, which holds ${path}. Wait for it, or choose another file.`,
      );
    }
    try {
      if (fate === "dead") rmSync(path, { recursive: true, force: true });
    } catch (error) {
      throw new InputError(`Cannot remove ${path}, the lock of a dead run: ${causeOf(error)}.`);
    }
  }
}
