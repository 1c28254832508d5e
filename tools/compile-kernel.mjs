#!/usr/bin/env node
// Compiles the current package's assembly/index.ts and embeds the bytes in src/generated/kernel.ts, so that users,
// bundlers and browsers need neither a compiler nor a loader.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";

// The compiler is itself WebAssembly, and for a run this short optimising it would double the time.
setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
const { default: asc } = await import("assemblyscript/asc");
const { default: binaryen } = await import("assemblyscript/binaryen");

// Warning 201 is about 64-bit pointers, which the kernels never have.
const FLAGS = [
  ["-O3", "--enable", "simd", "--noAssert", "--disableWarning", "201"],
  ["--runtime", "stub", "--use", "abort=", "--importMemory", "--noExportMemory"],
].flat();

/** A decorator on a function is not TypeScript and would stop the linter, so kernels write `// @inline`. */
function readFile(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, "utf8").replace(/^\/\/ @inline$/gm, "@inline") : null;
}

/** Only marked functions are inlined. Left to itself, the optimiser merges loops until they run out of registers. */
const noOtherInlining = {
  afterCompile(module) {
    binaryen.setPassArgument("no-inline", "*");
    module.runPasses(["no-inline"]);
  },
};

const outputs = new Map();
const { error } = await asc.main(["assembly/index.ts", "-o", "wasm", "-t", "text", ...FLAGS], {
  stderr: process.stderr,
  readFile,
  transforms: [noOtherInlining],
  writeFile: (name, contents) => outputs.set(name, contents),
});
if (error) throw error;
if (/^ \(data /m.test(outputs.get("text"))) {
  throw new Error("A kernel may hold no static data: all kernels share one memory, which only the arena hands out.");
}

mkdirSync("src/generated", { recursive: true });
const base64 = Buffer.from(outputs.get("wasm")).toString("base64");
writeFileSync("src/generated/kernel.ts", `export const wasm: string = "${base64}";\n`);
