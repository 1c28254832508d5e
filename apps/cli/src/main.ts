import { CommanderError } from "commander";
import { EXIT, say } from "./output/terminal.js";
import { createProgram } from "./program.js";

// A reader that stops early, such as `head`, must not keep the files from being written.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// What a plugin logs must not get into the results on stdout.
globalThis.console = new console.Console(process.stderr);

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  else {
    const { InputError } = await import("@polarweave/core");
    say(`error: ${error instanceof Error ? error.message : String(error)}`);
    if (process.env.POLARWEAVE_DEBUG) console.error(error);
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failed;
  }
}

// A plugin's timer, or a connection to a server that is gone, must not keep the process alive.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
