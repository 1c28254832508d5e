// npm runs this when it installs the repository from a git URL. It builds the command line, and gathers it with all
// that it needs in standalone/, which is the only folder that npm then keeps.
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, buildInputs, npm, pnpm, ROOT, stampFor } from "./workspace.mjs";

// pnpm runs `prepare` after every install, including the one that `build` starts.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const target = join(ROOT, "standalone");
  const stamp = stampFor("gathered", buildInputs());
  if (!stamp.isFresh() || !existsSync(target)) {
    await build();
    rmSync(target, { recursive: true, force: true });
    pnpm(["--filter", "./packages/*", "--filter", "polarweave", "pack", "--pack-destination", target]);
    const tarballs = readdirSync(target).map((name) => join(target, name));
    writeFileSync(join(target, "package.json"), "{}\n");
    npm(["install", "--no-save", "--no-audit", "--no-fund", "--prefer-offline", ...tarballs], { cwd: target });
    for (const tarball of tarballs) rmSync(tarball);
    stamp.renew();
  }
}
