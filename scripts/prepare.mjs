// npm runs this when it installs the repository from a git URL. It builds the command line, and gathers it with all
// that it needs in standalone/, which is the only folder that npm then keeps.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, buildInputs, pnpm, ROOT, whenChanged } from "./workspace.mjs";

// pnpm runs `prepare` after every install, including the one that `build` starts.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const target = join(ROOT, "standalone");
  const gather = () => {
    build();
    rmSync(target, { recursive: true, force: true });
    // npm packs neither symbolic nor hard links well, so the tree is flat and its files are copies.
    const flat = ["--config.node-linker=hoisted", "--config.package-import-method=copy"];
    pnpm(["--filter", "polarweave", "deploy", "--prod", "--legacy", ...flat, target]);
  };
  whenChanged("gathered", buildInputs(), gather, !existsSync(target));
}
