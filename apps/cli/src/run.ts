import { CommanderError } from "commander";
import { EXIT, flushOutput, say } from "./output/terminal.js";
import { createProgram } from "./program/index.js";

// What a plugin logs must not get into the results on stdout.
globalThis.console = new console.Console(process.stderr);

const failures: unknown[] = [];
try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  else failures.push(...(error instanceof AggregateError ? error.errors : [error]));
}
const lost = await flushOutput();
if (lost)
  failures.push(
    new Error(`Could not write to standard output: ${(await import("@polarweave/core/internal/node")).causeOf(lost)}.`),
  );

for (const failure of failures) {
  say(`error: ${failure instanceof Error ? failure.message : String(failure)}`);
  if (process.env.POLARWEAVE_DEBUG) console.error(failure);
}
if (failures.length > 0) {
  const { InputError } = await import("@polarweave/core");
  process.exitCode = failures.every((failure) => failure instanceof InputError) ? EXIT.badInput : EXIT.failed;
}

// A plugin's timer, or a connection to a server that is gone, must not keep the process alive.
process.stderr.write("", () => process.exit());
