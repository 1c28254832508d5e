// Which package may import which. dependency-cruiser enforces it on the source.
const MAY_IMPORT = {
  core: [],
  polar: ["core"],
  ldpc: ["core"],
  interleavers: ["core"],
  channels: ["core"],
  sim: ["core"],
  cluster: ["core", "sim"],
};

const rule = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([name, allowed]) =>
      rule(
        `arrows-of-${name}`,
        { path: `^packages/${name}/` },
        { path: "^(packages|apps)/", pathNot: `^packages/(${[name, ...allowed].join("|")})/` },
      ),
    ),
    rule(
      "no-node-in-browser-packages",
      { path: "^packages/(core|polar|ldpc|interleavers|channels)/" },
      { dependencyTypes: ["core"] },
    ),
    rule(
      "cluster-only-on-demand",
      { path: "^apps/cli/" },
      { path: "^packages/cluster/", dependencyTypesNot: ["dynamic-import", "type-only"] },
    ),
    rule(
      "only-through-exports",
      { path: "^((?:packages|apps)/[^/]+)/" },
      { path: "^packages/[^/]+/src/", pathNot: "^$1/" },
    ),
    rule("declared-dependencies", {}, { dependencyTypes: ["npm-no-pkg", "npm-unknown", "unknown"] }),
    rule("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
  ],
  options: {
    doNotFollow: { path: "node_modules|/dist/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default"],
      mainFields: ["module", "main"],
    },
  },
};
