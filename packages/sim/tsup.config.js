import { library } from "@polarweave/tools";

// stdlib's beta quantile is compiled in, with its licence notices: installed, it is hundreds of packages and 17 MB.
// It is CommonJS, and needs `require` for Node's own modules.
export default library(["src/index.ts", "src/internal.ts", "src/thread.ts"], {
  platform: "node",
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
});
