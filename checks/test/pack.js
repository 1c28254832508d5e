import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Packs every published package once, into a folder outside the checkout that the checks then work in. */
export default function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "polarweave-checks-"));
  const filters = ["--filter", "./packages/*", "--filter", "polarweave"];
  execFileSync("pnpm", [...filters, "pack", "--pack-destination", scratch], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
  });
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
