// Runs the manual, page by page, against the packed packages.
//
// A block marked `title=NAME` is saved under that name, `js` blocks are run by Node, and `sh` blocks by bash. A shell
// block marked `not-run` needs a registry or the checkout itself.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { LIBRARIES, projectWith, ROOT, succeed, tarball, USER_ENV } from "./outside.js";

const PAGES = [
  "README.md",
  "apps/cli/README.md",
  "apps/web/README.md",
  ...LIBRARIES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const SHIMS = {
  // Each comparison is cut short.
  polarweave:
    'case "$1" in compare | frontier | design) set -- "$@" --max-time 2s ;; esac\nexec "$PROJECT/node_modules/.bin/polarweave" "$@"',
  // The scripts of the checkout are run by CI itself, so here they need only exist.
  npm: `if [ "$1" = start ] && [ $# -gt 1 ]; then while [ "$1" != -- ]; do shift; done; shift; exec polarweave "$@"; fi
if [ "$1" = run ]; then shift; fi\ngrep -q "\\"$1\\": " "$CHECKOUT/package.json"`,
  sbatch: 'for task in 0 1; do SLURM_ARRAY_TASK_ID=$task bash -e "$1" || exit; done',
};

const state = {};
beforeAll(() => {
  state.project = projectWith(...[...LIBRARIES, "cli"].map(tarball));
  mkdirSync(join(state.project, "shims"));
  for (const [name, text] of Object.entries(SHIMS))
    writeFileSync(join(state.project, "shims", name), `#!/bin/bash\n${text}\n`, { mode: 0o755 });
});

/** Runs a block in a process group of its own, so that what it leaves in the background can be ended. */
async function runShell(folder, script) {
  const PATH = join(state.project, "shims") + delimiter + USER_ENV.PATH;
  const log = join(state.project, "shell.log");
  const output = openSync(log, "w");
  const env = { ...USER_ENV, PATH, PROJECT: state.project, CHECKOUT: ROOT };
  const shell = spawn("bash", ["-eo", "pipefail", "-c", script], {
    cwd: folder,
    env,
    detached: true,
    stdio: ["ignore", output, output],
  });
  const [status] = await once(shell, "exit");
  closeSync(output);
  if (/&$/m.test(script)) process.kill(-shell.pid, "SIGKILL");
  expect(status, `${script}\n${readFileSync(log, "utf8")}`).toBe(0);
}

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");

  test("links only to files that exist", () => {
    // In code, brackets before a parenthesis are no link.
    const prose = text.replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  test("has commands and snippets that run", async () => {
    const folder = mkdtempSync(join(state.project, "page-"));
    for (const part of ["plugins", "experiments", "logs"])
      cpSync(join(ROOT, "examples", part), join(folder, "examples", part), { recursive: true });
    for (const [, language, marks, code] of text.matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```$/gm)) {
      const title = /title=(\S+)/.exec(marks)?.[1];
      if (title || language === "js") writeFileSync(join(folder, title ?? "snippet.mjs"), code);
      if (!title && language === "js") succeed(folder, "node", ["snippet.mjs"]);
      if (!title && language === "sh" && !marks.includes("not-run")) await runShell(folder, code);
    }
  });
});
