// The user's TypeScript as a module that workers can import. Every line keeps its number.

export const BUILT_INS: string = new URL("built-ins.js", import.meta.url).href;

let current: { url: string; source: string } | undefined;

export async function compile(source: string): Promise<string> {
  const { transform } = await import("sucrase");
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const text = `import { lend as require } from ${JSON.stringify(BUILT_INS)}; const exports = {}; ${code}\nexport default exports.default;`;
  if (current) URL.revokeObjectURL(current.url);
  current = { url: URL.createObjectURL(new Blob([text], { type: "text/javascript" })), source };
  return current.url;
}

/** A link's id holds the hash of this text, as it would of the saved file. */
export const sourceAt = (url: string): string | undefined => (url === current?.url ? current.source : undefined);

/** The line of the user's code at which an error, or its cause, arose. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const { stack = "", cause, loc } = error as Error & { loc?: { line: number } };
  const line = current && Number.parseInt(stack.split(`${current.url}:`)[1], 10);
  return loc?.line ?? (line || lineOf(cause));
}
