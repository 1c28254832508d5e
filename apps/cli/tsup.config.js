import { library } from "@polarweave/tools";

export default library(["src/main.ts"], { platform: "node", dts: false, external: ["@polarweave/cluster"] });
