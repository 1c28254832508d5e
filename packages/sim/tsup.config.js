import { library } from "@polarweave/tools";
import { generate } from "./generate.js";

generate();

export default library(
  {
    index: "src/node/index.ts",
    browser: "src/browser/index.ts",
    page: "src/browser/internal.ts",
    internal: "src/internal.ts",
    fields: "src/link/fields.ts",
    node: "src/node/internal.ts",
    threads: "src/node/start-worker.ts",
    worker: "src/node/worker.ts",
  },
  {
    // stdlib's beta quantile is compiled in, with its licence notices: installed, it is hundreds of packages and 17 MB.
    // Its files for browsers need nothing of Node, and serve both.
    platform: "browser",
    external: [/^node:/],
    removeNodeProtocol: false,
  },
);
