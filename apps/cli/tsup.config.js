import { library } from "@polarweave/tools";
import { shipWithBundle } from "./ship-with-bundle.js";

export default library(["src/main.ts"], {
  platform: "node",
  dts: false,
  external: ["@polarweave/cluster"],
  // The tables of flags are compiled in too, so that --help has no package of ours to find.
  noExternal: ["@polarweave/core/internal", "@polarweave/report/flags", "@polarweave/sim/fields"],
  // So is the code for PDF, as a chunk that loads on demand. Installed, its packages take 16 MB.
  esbuildPlugins: [shipWithBundle],
});
