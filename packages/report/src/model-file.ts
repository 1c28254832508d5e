import type { MarkovModel } from "@polarweave/sim";

/** YAML 1.1 takes a number with an exponent and no point for text. */
const numberOf = (value: number): string => String(value).replace(/^(\d+)e/, "$1.0e");

const listOf = (values: readonly number[]): string => `[${values.map(numberOf).join(", ")}]`;

/** A file for the `markov` channel, with one row of transitions a line and every digit kept. */
export function formatModel({ transitions, errors }: MarkovModel, format: "json" | "yaml"): string {
  const rows = transitions.map(listOf);
  return format === "yaml"
    ? `transitions:\n${rows.map((row) => `  - ${row}\n`).join("")}errors: ${listOf(errors)}\n`
    : `{\n  "transitions": [\n    ${rows.join(",\n    ")}\n  ],\n  "errors": ${listOf(errors)}\n}\n`;
}
