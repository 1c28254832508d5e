import { readTime } from "./units.js";

/** A number in a range. */
export interface NumberRange {
  least: number;
  most: number;
  isWhole: boolean;
  unit?: string;
}

/**
 * What a field takes: a spec, true or false, an error rate, a time in seconds, bits a second, a latency (blocks, or a
 * text such as `80ns`), one of some words, or a number.
 */
export type Takes = "spec" | "flag" | "rate" | "duration" | "bitRate" | "latency" | readonly string[] | NumberRange;

/** A value that users give as a flag, in a file or in a form. */
export interface Field<Name extends string = string> {
  name: Name;
  takes: Takes;
  /** What stands for its value in help. */
  placeholder?: string;
  help: string;
  /** Its default, in words. */
  usually?: string;
  /** Its comment in the library's types. */
  doc?: string;
}

export const whole = (least: number, most = 1e18): NumberRange => ({ least, most, isWhole: true });

/** What a value fails to be, if it is not one that the field takes. */
export function lackOf(value: unknown, takes: Takes): string | undefined {
  if (takes === "duration") return Number(value) > 0 ? undefined : "positive";
  if (takes === "bitRate") return lackOf(value, { least: 1, most: 1e18, isWhole: false, unit: "bits a second" });
  if (takes === "latency" && typeof value !== "string") return lackOf(value, whole(0));
  if (takes === "latency") {
    const seconds = readTime(value as string);
    return seconds > 0 && seconds < Infinity ? undefined : "a number of blocks, or a positive time such as 80ns";
  }
  if (typeof takes === "string") return undefined;
  if (!("least" in takes))
    return takes.includes(value as string) ? undefined : takes.map((word) => `"${word}"`).join(" or ");
  const { least, most, isWhole, unit } = takes;
  if (typeof value === "number" && value >= least && value <= most && (!isWhole || Number.isInteger(value)))
    return undefined;
  const range = `from ${least} to ${most > 1e9 ? most.toExponential(0) : most}`;
  return unit ? `${range} ${unit}` : `a ${isWhole ? "whole " : ""}number ${range}`;
}
