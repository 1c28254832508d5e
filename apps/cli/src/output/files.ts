import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@polarweave/core";
import { causeOf, checkWritable, replaceFile } from "@polarweave/core/internal/node";
import type { Spec } from "vega";
import { say } from "./terminal.js";

export function holdsResults(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const [descriptor, head] = [openSync(path, "r"), Buffer.alloc(256)];
  readSync(descriptor, head);
  closeSync(descriptor);
  return /^\s*\{\s*"format"[\s\S]*"curves"/.test(head.toString());
}

export const formatOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";

function checkPlotName(path: string, takesTex: boolean): void {
  if (["svg", "png", "pdf", ...(takesTex ? ["tex"] : [])].includes(formatOf(path))) return;
  const aside = formatOf(path) === "tex" ? " Only compare, plot and merge write .tex." : "";
  throw new InputError(
    `--plot ${path}: the name must end in .svg, .png${takesTex ? ", .pdf or .tex" : " or .pdf"}.${aside}`,
  );
}

/** Refuses, before any work, outputs that cannot be written or that would overwrite an input or one another. */
export function checkOutputs(
  outputs: Record<string, string | undefined>,
  inputs: readonly (string | undefined)[] = [],
  takesTex = false,
): void {
  if (outputs.plot !== undefined) checkPlotName(outputs.plot, takesTex);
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

/** A device, a pipe, or a file in a folder that takes no new ones can only be written in place. */
function isReplaceable(path: string): boolean {
  try {
    accessSync(dirname(path), constants.W_OK);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? true;
  } catch {
    return false;
  }
}

/** Writes a file. If that fails, it keeps what it held. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    const real = statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync(path) : path;
    const isOurStream = /^\/(dev|proc)\//.test(path) && !path.startsWith("/dev/shm/");
    if (isReplaceable(real) && !isOurStream) replaceFile(real, content, `${real}.${randomUUID().slice(0, 8)}`);
    else writeFileSync(path, content);
  } catch (error) {
    throw new Error(`Could not write ${path}: ${causeOf(error)}.`, { cause: error });
  }
  say(`Wrote ${path}`);
}

/** `height` and `size` are in mm. */
export function sayIfHigher(path: string, height: number, size?: readonly number[]): void {
  if (size && height > size[1])
    say(`${path} is ${Math.ceil(height)} mm high, since its text leaves no room in ${size[1]}.`);
}

/** Draws to an SVG, a PNG or a PDF file, by its name. Vega takes most of a second to load, so only this does. */
export async function writePlot(path: string, spec: Spec, size?: readonly number[]): Promise<void> {
  sayIfHigher(path, Reflect.get(spec.usermeta ?? {}, "size")?.[1], size);
  const { render } = await import("./render.js");
  writeOutput(path, await render(spec, formatOf(path)));
}

/** Takes every step, whichever of them fail, and then throws all the failures together. */
export async function attemptAll(...steps: (() => unknown)[]): Promise<void> {
  const failures: unknown[] = [];
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      failures.push(...(error instanceof AggregateError ? error.errors : [error]));
    }
  }
  if (failures.length > 0) throw failures.length > 1 ? new AggregateError(failures) : failures[0];
}
