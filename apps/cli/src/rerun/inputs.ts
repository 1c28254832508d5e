// Checks that a run's files and plugins are those that it had. A results file may be anyone's, so it loads no code itself.
import { createHash } from "node:crypto";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@polarweave/core";
import { readInput } from "@polarweave/core/internal/node";
import type { FileRecord, RunRecord } from "@polarweave/sim";
import { locatePlugin } from "../plugin-modules.js";

const MAX_FILE_BYTES = 2 ** 31 - 1;

const sha256Of = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

/** A module is hashed as the text that it is read as. */
const hashOfModule = (path: string): string => sha256Of(Buffer.from(readInput(path)).toString());

const changed = (path: string): InputError =>
  new InputError(`${path} has changed since these results were made. Put back the file that made them.`);

export function checkFile({ path, sha256 }: FileRecord): void {
  if (sha256Of(readInput(path, MAX_FILE_BYTES)) !== sha256) throw changed(path);
}

/** `given` are the values of --plugin, which may lie anywhere. */
export async function checkPlugin({ names, files }: RunRecord["plugins"][number], given: string[] = []): Promise<void> {
  const [module, ...imports] = files;
  const what = `it was made with the plugin ${names.map((name) => `"${name}"`).join(" and ")}`;
  const advice = `A plugin is code that runs on this machine. If you trust it, add --plugin ${module?.path ?? "FILE"}`;
  if (given.length === 0) throw new InputError(`${what}, which a results file never loads. ${advice}`);
  if (!module) return;
  const paths = await Promise.all(given.map(async (name) => fileURLToPath(await locatePlugin(name))));
  const path = paths.find((candidate) => hashOfModule(candidate) === module.sha256);
  if (path === undefined) {
    const namesake = paths.findIndex((candidate) => basename(candidate) === basename(module.path));
    throw namesake >= 0 ? changed(given[namesake]) : new InputError(`${what}, which no --plugin gives. ${advice}`);
  }
  for (const file of imports) {
    const found = relative(".", join(dirname(path), relative(dirname(module.path), file.path)));
    if (hashOfModule(found) !== file.sha256) throw changed(found);
  }
}
