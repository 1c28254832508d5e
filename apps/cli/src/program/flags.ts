// Parsers for the values of flags. They only read the text: the simulator checks the ranges.
import { DURATION_HINT, LINK_FLAGS, readDuration, readNumber } from "@polarweave/report/internal/flags";
import { type Command, InvalidArgumentError } from "commander";

function demand(value: number, expected: string): number {
  if (Number.isNaN(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
  return value;
}

export const number = (text: string): number => demand(readNumber(text), "a number, such as 100 or 1e9");

export const duration = (text: string): number => demand(readDuration(text), DURATION_HINT);

export function shard(text: string): { index: number; count: number } {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("Expected I/N with I from 0, such as 0/8.");
  return { index: Number(match[1]), count: Number(match[2]) };
}

/** Repeated ranges add up. */
export const range = (text: string, earlier?: string): string => (earlier === undefined ? text : `${earlier},${text}`);

/** For a flag whose repetition would look like a request to compare. */
export function once(text: string, earlier?: string): string {
  if (earlier !== undefined)
    throw new InvalidArgumentError("Give it once. An experiment file can set it for each link.");
  return text;
}

export const texts = (text: string, earlier: string[] = []): string[] => [...earlier, text];

const numbers = (text: string, earlier: number[] = []): number[] => [...earlier, number(text)];

/** Gives a command a flag for each field of a link. `help` rewords some, or leaves them out with null. */
export function addLinkFlags(
  command: Command,
  { repeatable, help: own = {} }: { repeatable: boolean; help?: Record<string, string | null> },
): Command {
  for (const { name, placeholder, help, isNumber } of LINK_FLAGS.filter(({ name }) => own[name] !== null)) {
    const parse = repeatable ? (isNumber ? numbers : texts) : isNumber ? number : String;
    command.option(`--${name} <${placeholder}>`, own[name] ?? help, parse as (text: string) => unknown);
  }
  return command;
}
