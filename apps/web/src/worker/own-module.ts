// The user's TypeScript as a module that workers can import. Every line keeps its number.
import type { PluginModule } from "@polarweave/sim";

export const BUILT_INS: string = new URL("built-ins.js", import.meta.url).href;

let current: { url: string; source: string } | undefined;

/** A link's id holds the hash of `source`, as it would of the saved file. */
export async function compile(source: string): Promise<PluginModule> {
  const { transform } = await import("sucrase");
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const text = `import { lend as require } from ${JSON.stringify(BUILT_INS)}; const exports = {}; ${code}\nexport default exports.default;`;
  if (current) URL.revokeObjectURL(current.url);
  current = { url: URL.createObjectURL(new Blob([text], { type: "text/javascript" })), source };
  return { ...current, origin: "in the editor" };
}

/** The line of the user's code at which an error, or its cause, arose. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const { stack = "", cause, loc } = error as Error & { loc?: { line: number } };
  const line = current && Number.parseInt(stack.split(`${current.url}:`)[1], 10);
  return loc?.line ?? (line || lineOf(cause));
}
