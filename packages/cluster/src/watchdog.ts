import { messageOf } from "@polarweave/core/internal";
import type { Connection } from "./connection.js";
import { HEARTBEAT_MS, PATIENCE_SECONDS } from "./protocol.js";

/** Trouble that lasts less than this goes unmentioned. */
const GRACE_MS = 1500;

export interface WatchdogHost {
  notify(message: string): void;
  fail(error: Error): void;
}

/**
 * Runs `check` every heartbeat. A check returns what is wrong, if anything, and one that does not return means that
 * Redis is away. Trouble is announced once, and is fatal if it lasts. Returns a function that stops the watch.
 */
export function watch(
  connection: Connection,
  host: WatchdogHost,
  check: () => Promise<string | undefined>,
): () => void {
  let lastGood = performance.now();
  let isChecking = false;
  let finding: string | undefined;
  let announced: string | undefined;

  const startCheck = (): void => {
    isChecking = true;
    check()
      .catch((error) => `Redis at ${connection.name} failed (${messageOf(error)})`)
      .then((result) => {
        isChecking = false;
        finding = result;
        if (result) return;
        if (announced) host.notify("Carrying on.");
        [lastGood, announced] = [performance.now(), undefined];
      }, host.fail);
  };
  const timer = setInterval(() => {
    const waited = performance.now() - lastGood;
    const trouble = isChecking ? connection.trouble : finding;
    if (trouble && waited > PATIENCE_SECONDS * 1000)
      host.fail(new Error(`${trouble}. Gave up after ${PATIENCE_SECONDS} s.`));
    else if (trouble && waited > GRACE_MS && trouble !== announced) {
      host.notify(`${trouble}. Waiting up to ${PATIENCE_SECONDS} s.`);
      announced = trouble;
    }
    if (!isChecking) startCheck();
  }, HEARTBEAT_MS);
  startCheck();
  return () => clearInterval(timer);
}
