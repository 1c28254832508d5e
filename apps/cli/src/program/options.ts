// The flags and the help text that several commands share.
import { BOUND_NAMES } from "@polarweave/report/flags";
import { type Command, Option } from "commander";
import * as flag from "./flags.js";

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  polarweave ${line}`).join("\n")}`;

export const NOTATION = `
A SPEC is name or name:key=value,key=value. "polarweave plugins" lists the names and their options.
A RANGE is start:step:stop (stop included), a comma list, or one number.`;

export const SYMBOLS_HELP = "the channel, whose symbols a channel interleaver keeps whole (default: awgn)";

export const pluginOption = (): Option =>
  new Option(
    "--plugin <MODULE>",
    "load a .ts or .js file, which may import any @polarweave package, or an installed package (repeatable)",
  ).argParser(flag.texts);
export const jsonOption = (): Option => new Option("--json", "print JSON alone");
export const threadsOption = (): Option =>
  new Option("--threads <N>", "worker threads (default: one a core)").argParser(flag.number);

/** Before the command's own code loads. */
async function startThreads(command: Command): Promise<void> {
  const { threads, redis } = command.opts();
  if (redis === undefined) (await import("@polarweave/sim/threads")).startThreads(threads);
}

/** For a command that simulates. */
export const withWorkers = (command: Command): Command =>
  command
    .addOption(threadsOption())
    .option("--redis [URL]", "run on the workers of a Redis server (default: $POLARWEAVE_REDIS_URL)")
    .hook("preAction", startThreads);

export function withCurvePlot(command: Command, isRequired = false): Command {
  return command
    .addOption(new Option("--plot <FILE>", "draw the curves to an .svg or .png file").makeOptionMandatory(isRequired))
    .addOption(new Option("--x <AXIS>", "the plot's horizontal axis").choices(["esn0", "ebn0", "p", "raw-ber"]))
    .addOption(
      new Option("--y <AXIS>", "the plot's vertical axis (default: that of the target)").choices([
        "ber",
        "fer",
        "histogram",
      ]),
    )
    .option("--bound <NAME>", `draw a line beside each curve: ${BOUND_NAMES.join(", ")} (repeatable)`, flag.bounds)
    .option("--title <TEXT>", "the plot's title");
}
