import { library } from "@polarweave/tools";
import { generate } from "./generate.js";

generate();

export default library(
  {
    index: "src/hosts/node/index.ts",
    browser: "src/hosts/browser/index.ts",
    fields: "src/api/fields.ts",
    threads: "src/hosts/node/threads.ts",
    worker: "src/hosts/node/worker.ts",
    internal: "src/hosts/node/internal.ts",
  },
  {
    // stdlib's beta quantile is compiled in, with its licence notices: installed, it is hundreds of packages and 17 MB.
    // Its files for browsers need nothing of Node, and serve both.
    platform: "browser",
    external: [/^node:/],
    removeNodeProtocol: false,
  },
);
