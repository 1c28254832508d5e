import { EXIT } from "./output/terminal.js";

/** A wrapper such as npm passes Ctrl-C on, so the same one can arrive twice. */
const ECHO_MS = 1000;

/** A signal that fires on Ctrl-C or SIGTERM, and sets the exit code. A second Ctrl-C ends the process at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  const interrupt = (name: string): void => {
    first ??= performance.now();
    process.exitCode = EXIT.interrupted;
    if (name === "SIGINT" && performance.now() - first > ECHO_MS) process.exit();
    controller.abort();
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return controller.signal;
}
