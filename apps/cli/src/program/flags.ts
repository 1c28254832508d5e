// Parsers for the values of flags. They only read the text: the simulator checks the ranges.
import { BOUND_NAMES, LATENCY_READER, LINK_FLAGS, readerFor } from "@polarweave/report/flags";
import { type Field, RUN_OPTIONS, type RunOption, type Takes } from "@polarweave/sim/fields";
import { type Command, InvalidArgumentError, Option } from "commander";

function parserFor(takes: Takes): (text: string) => number | string {
  const reader = takes === "latency" ? LATENCY_READER : readerFor(takes);
  return (text) => {
    const value = reader?.read(text) ?? text;
    if (Number.isNaN(value)) throw new InvalidArgumentError(`Expected ${reader?.expected}.`);
    return value;
  };
}

export const number = parserFor({ least: -Infinity, most: Infinity, isWhole: false });

export function shard(text: string): { index: number; count: number } {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("Expected I/N with I from 0, such as 0/8.");
  return { index: Number(match[1]), count: Number(match[2]) };
}

/** Reads two numbers with a separator between them. */
export const pair =
  (separator: RegExp, expected: string) =>
  (text: string): number[] => {
    const numbers = text
      .split(separator)
      .map((part) => (part.trim() ? Number(part.replace("\u2212", "-")) : Number.NaN));
    if (numbers.length !== 2 || !numbers.every(Number.isFinite))
      throw new InvalidArgumentError(`Expected ${expected}.`);
    return numbers;
  };

/** Repeated ranges add up. */
export const range = (text: string, earlier?: string): string => (earlier === undefined ? text : `${earlier},${text}`);

/** For a flag whose repetition would look like a request to compare. */
export function once(text: string, earlier?: string): string {
  if (earlier !== undefined)
    throw new InvalidArgumentError("Give it once. An experiment file can set it for each link.");
  return text;
}

export const texts = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function bounds(text: string, earlier: string[] = []): string[] {
  if (!BOUND_NAMES.some((name) => name === text)) throw new InvalidArgumentError(`Expected ${BOUND_NAMES.join(", ")}.`);
  return [...earlier, text];
}

/** Other words for the help of some flags, or null to leave one out. */
type OwnHelp = Record<string, string | null>;

function optionFor({ name, takes, placeholder, help, usually }: Field, own: OwnHelp, isRepeatable = false): Option {
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const words = own[name] ?? (usually ? `${help} (default: ${usually})` : help);
  if (takes === "flag") return new Option(flag, words);
  const [option, parse] = [new Option(`${flag} <${placeholder}>`, words), parserFor(takes)];
  return isRepeatable
    ? option.argParser((text, earlier: unknown[] = []) => [...earlier, parse(text)])
    : option.argParser(parse);
}

/** Gives a command a flag for each field of a link. */
export function addLinkFlags(
  command: Command,
  { repeatable, help = {} }: { repeatable: boolean; help?: OwnHelp },
): Command {
  for (const field of LINK_FLAGS) if (help[field.name] !== null) command.addOption(optionFor(field, help, repeatable));
  return command;
}

/** Gives a command a flag for each option of a run that is in one of these groups, or has one of these names, if it has none yet. */
export function addRunFlags(command: Command, wanted: RunOption["group" | "name"][], help: OwnHelp = {}): Command {
  for (const option of RUN_OPTIONS) {
    const { name, group, only = command.name() } = option;
    const isAdded = command.options.some((other) => other.attributeName() === name);
    if (!isAdded && only === command.name() && (wanted.includes(group) || wanted.includes(name)))
      command.addOption(optionFor(option, help));
  }
  return command;
}
