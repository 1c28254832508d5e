import { library } from "@polarweave/tools";

export default library(["src/index.ts", "src/lite.ts", "src/flags.ts"]);
