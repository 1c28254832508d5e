import { library } from "@polarweave/tools";

export default library(["src/index.ts", "src/internal.ts", "src/csv.ts", "src/flags.ts"]);
