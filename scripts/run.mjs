// What the npm scripts of the root do.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, CLI, install, pnpm, ROOT } from "./workspace.mjs";

const [task, ...args] = process.argv.slice(2);
const shown = (...command) => pnpm(command, { stdout: "inherit" });

/** Runs a program in this process, so that signals reach it, and in the folder where the user typed the command. */
async function launch(program, words) {
  await build({ quick: program === CLI && words[0] !== "web" });
  process.chdir(process.env.INIT_CWD ?? ".");
  process.argv = [process.execPath, program, ...words];
  await import(pathToFileURL(program).href);
}

/** Runs one tier of tests in every package. The slow tier is the files named *.slow.test.*, and the quick one the rest. */
async function runTier(script) {
  await build();
  shown("exec", "turbo", "run", script, "--concurrency=2", "--output-logs=new-only", ...args);
}

const TASKS = {
  start: () => launch(CLI, args.length > 0 ? args : ["compare", "--preset", "quick", "--plot", "paper.svg"]),
  conformance: () => launch(CLI, ["conformance", ...args]),
  bench: () => launch(join(ROOT, "bench/dist/main.js"), args),
  build,
  test: () => runTier("test"),
  "test:slow": () => runTier("test:slow"),
  async lint() {
    await build();
    shown("exec", "biome", "check", "--error-on-warnings", ".");
    shown("exec", "turbo", "run", "typecheck", "--output-logs=errors-only");
    shown("--filter", "@polarweave/checks", "run", "boundaries");
  },
  async checks() {
    await build();
    shown("--filter", "@polarweave/checks", "run", "checks", ...args);
  },
  pnpm() {
    install();
    pnpm(args, { stdout: "inherit", stdin: "inherit" });
  },
};

await TASKS[task]();
