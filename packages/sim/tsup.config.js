import { library } from "@polarweave/tools";

export default [
  library(["src/index.ts", "src/internal.ts", "src/thread.ts"], {
    platform: "node",
    // The two builds run side by side.
    clean: ["!thread-entry.cjs"],
    // stdlib's beta quantile is compiled in, with its licence notices: installed, it is hundreds of packages and 17 MB.
    // It is CommonJS, and needs `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
  }),
  library(["src/thread-entry.ts"], {
    platform: "node",
    format: "cjs",
    external: ["./thread.js"],
    dts: false,
    clean: false,
  }),
];
