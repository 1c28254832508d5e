import { library } from "@polarweave/tools";

export default library(["src/main.ts"], {
  platform: "node",
  dts: false,
  external: ["@polarweave/cluster"],
  // The tables of flags are compiled in too, so that --help has no package of ours to find.
  noExternal: ["@polarweave/core/internal", "@polarweave/report/flags", "@polarweave/sim/fields"],
});
