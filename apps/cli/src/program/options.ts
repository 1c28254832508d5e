// The flags and the help text that several commands share.
import { type Command, Option } from "commander";
import * as flag from "./flags.js";

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  polarweave ${line}`).join("\n")}`;

export const NOTATION = `
A SPEC is name or name:key=value,key=value. "polarweave plugins" lists the names and their options.
A RANGE is start:step:stop (stop included), a comma list, or one number.`;

export const pluginOption = (): Option =>
  new Option("--plugin <MODULE>", "load a .ts or .js file or an installed package (repeatable)").argParser(flag.texts);
export const jsonOption = (): Option => new Option("--json", "print JSON alone");
export const threadsOption = (): Option =>
  new Option("--threads <N>", "worker threads (default: one a core)").argParser(flag.number);
export const seedOption = (): Option =>
  new Option("--seed <N>", "chooses the random numbers (default: 1)").argParser(flag.number);

export function withCurvePlot(command: Command, isRequired = false): Command {
  return command
    .addOption(new Option("--plot <FILE>", "draw the curves to an .svg or .png file").makeOptionMandatory(isRequired))
    .addOption(new Option("--x <AXIS>", "the plot's horizontal axis").choices(["esn0", "ebn0", "p"]))
    .addOption(
      new Option("--y <RATE>", "the plot's vertical axis (default: that of the target)").choices(["ber", "fer"]),
    )
    .option("--title <TEXT>", "the plot's title");
}
