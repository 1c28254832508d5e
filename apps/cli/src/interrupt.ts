import { EXIT } from "./output/terminal.js";

/** A wrapper such as npm passes Ctrl-C on, so the same one can arrive twice. */
const ECHO_MS = 1000;

export interface Interruption {
  /** Fires on Ctrl-C or SIGTERM, which also set the exit code. A second Ctrl-C ends the process at once. */
  signal: AbortSignal;
  /** Starts listening. Until then a signal simply ends the process, even in the middle of a long computation. */
  arm(): void;
}

export function interruption(): Interruption {
  const controller = new AbortController();
  let first: number | undefined;
  const interrupt = (name: string): void => {
    first ??= performance.now();
    process.exitCode = EXIT.interrupted;
    if (name === "SIGINT" && performance.now() - first > ECHO_MS) process.exit();
    controller.abort();
  };
  const arm = (): void => {
    if (!process.listeners("SIGINT").includes(interrupt)) process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  };
  return { signal: controller.signal, arm };
}
