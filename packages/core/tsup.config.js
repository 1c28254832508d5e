import { library } from "@polarweave/tools";

export default library(
  { index: "src/index.ts", internal: "src/internal.ts", testing: "src/testing.ts", node: "src/node/files.ts" },
  { external: [/^node:/], removeNodeProtocol: false },
);
