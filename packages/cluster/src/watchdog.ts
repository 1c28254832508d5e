import type { Connection } from "./connection.js";
import { HEARTBEAT_MS, PATIENCE_SECONDS } from "./protocol.js";

/** Trouble that lasts no more heartbeats than this goes unmentioned. */
const GRACE_BEATS = 1;

export interface WatchdogHost {
  notify(message: string): void;
  fail(error: Error): void;
}

/**
 * Runs `check` every heartbeat. A check returns what is wrong, if anything, and one that does not return means that
 * Redis is away. Trouble is announced once, and is fatal if it lasts. Time is counted in heartbeats, so a process that
 * was suspended does not blame Redis for it. Returns a function that stops the watch.
 */
export function watch(
  connection: Connection,
  host: WatchdogHost,
  check: () => Promise<string | undefined>,
): () => void {
  let badBeats = 0;
  let isChecking = false;
  let finding: string | undefined;
  const announced = new Set<string>();

  const startCheck = (): void => {
    isChecking = true;
    check()
      .catch((error) => connection.explain(error))
      .then((result) => {
        isChecking = false;
        finding = result;
        if (result) return;
        if (announced.size > 0) host.notify("Carrying on.");
        badBeats = 0;
        announced.clear();
      }, host.fail);
  };
  const timer = setInterval(() => {
    const trouble = isChecking ? connection.trouble : finding;
    if (trouble && ++badBeats * HEARTBEAT_MS > PATIENCE_SECONDS * 1000) {
      host.fail(new Error(`${trouble}. Gave up after ${PATIENCE_SECONDS} s.`));
    } else if (trouble && badBeats > GRACE_BEATS && !announced.has(trouble)) {
      host.notify(`${trouble}. Waiting up to ${PATIENCE_SECONDS} s.`);
      announced.add(trouble);
    }
    if (!isChecking) startCheck();
  }, HEARTBEAT_MS);
  startCheck();
  return () => clearInterval(timer);
}
