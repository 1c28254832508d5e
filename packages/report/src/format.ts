import { count, decibels, rate, significant } from "./numbers.js";
import { gain, range } from "./tables/verdict.js";

/** Numbers as the tables show them. */
export const format: {
  count(value: number): string;
  /** An error rate. */
  rate(value: number): string;
  decibels(value?: number): string;
  significant(value?: number, digits?: number): string;
  /** In dB, with its sign. */
  gain(value?: number): string;
  /** An interval, whose ends may be open. */
  range(format: (end: number) => string, ends?: [number | null, number | null]): string;
} = { count, rate, decibels, significant, gain, range };
