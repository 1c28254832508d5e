// Writes the parts of src/generated that come from TypeScript. tsup.config.js runs it before each build.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { LINK_FIELDS } from "./src/link/fields.ts";

function typeOf(takes, specType) {
  if (takes === "spec") return specType;
  return Array.isArray(takes) ? takes.map((word) => `"${word}"`).join(" | ") : "number";
}

/** Interfaces, and not mapped types, so that users' editors and the API report show each field plainly. */
function linkTypes() {
  const members = (specType, hasDocs) =>
    LINK_FIELDS.map(
      ([name, { takes, doc }]) => `${hasDocs && doc ? `/** ${doc} */ ` : ""}${name}?: ${typeOf(takes, specType)};`,
    ).join("\n  ");
  return `import type { Spec } from "@polarweave/core";
import type { Sweep } from "../link/sweep.js";

/** A single \`code\`, or \`outer\`, \`interleaver\` and \`inner\`. A sweep or a channel given here overrides the run's. */
export interface LinkSpec extends Sweep {
  label?: string;
  ${members("Spec", true)}
  channel?: Spec;
  /** The folder against which this link's \`file\` options are resolved. The default is the working directory. */
  directory?: string;
}

/** A link as text. */
export interface LinkDescription {
  ${members("string", false)}
  channel: string;
  /** The channel has memory, which the intervals allow for. */
  memory?: boolean;
}
`;
}

/** The script of a Web Worker, as a string, so that no bundler needs to be told of it. */
function workerScript() {
  const options = { entryPoints: ["src/browser/worker.ts"], bundle: true, minify: true, format: "esm", write: false };
  // The public entry of core would bring zod along, for the options of `uncoded`.
  const internal = resolve("node_modules/@polarweave/core/dist/internal.js");
  options.alias = { "@polarweave/core": internal, "@polarweave/core/internal": internal };
  return `export const script: string = ${JSON.stringify(buildSync(options).outputFiles[0].text)};\n`;
}

export function generate() {
  mkdirSync("src/generated", { recursive: true });
  writeFileSync("src/generated/link-types.ts", linkTypes());
  writeFileSync("src/generated/worker-script.ts", workerScript());
}
