import { closeSync, existsSync, openSync, readSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { InputError } from "@polarweave/core";
import { causeOf, checkWritable } from "@polarweave/sim/internal";
import { say } from "./terminal.js";

function holdsResults(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const [descriptor, head] = [openSync(path, "r"), Buffer.alloc(256)];
  readSync(descriptor, head);
  closeSync(descriptor);
  return /^\s*\{\s*"format"[\s\S]*"curves"/.test(head.toString());
}

/** Refuses, before any work, outputs that cannot be written or that would overwrite an input or one another. */
export function checkOutputs(
  outputs: Record<string, string | undefined>,
  inputs: readonly (string | undefined)[] = [],
): void {
  if (outputs.plot !== undefined && !/\.(svg|png)$/i.test(outputs.plot)) {
    throw new InputError(`--plot ${outputs.plot}: the name must end in .svg or .png.`);
  }
  const uses = new Map(
    inputs.filter((path) => path && existsSync(path)).map((path) => [realpathSync(String(path)), "an input"]),
  );
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    const real = checkWritable(path);
    if (uses.has(real)) throw new InputError(`--${flag} ${path} is also ${uses.get(real)}. Choose another file.`);
    if (flag !== "out" && holdsResults(real))
      throw new InputError(`--${flag} ${path} would overwrite stored results. Choose another file.`);
    uses.set(real, `--${flag}`);
  }
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new Error(`Could not write ${path}: ${causeOf(error)}.`, { cause: error });
  }
  say(`Wrote ${path}`);
}
