import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import type { LinkSpec } from "@polarweave/sim";

/** One thing to verify. `run` returns what it found, and throws if that is wrong. */
export interface Check {
  name: string;
  /** Absent when the file is not one that can be checked. */
  run?(): string | Promise<string>;
}

export function demand(holds: boolean, failure: string): void {
  if (!holds) throw new Error(failure);
}

export function filesIn(folder: string, subfolder: string): string[] {
  return existsSync(join(folder, subfolder)) ? readdirSync(join(folder, subfolder)).sort() : [];
}

export const readText = (...path: string[]): string => decodeText(readInput(join(...path)));

export const nameOf = ({ code, outer, interleaver, inner, channelInterleaver, channel }: LinkSpec): string =>
  [code, outer, interleaver, inner, channelInterleaver, channel].filter(Boolean).join(" + ");
