// Which package may import which. dependency-cruiser enforces it on the source.
const MAY_IMPORT = {
  core: [],
  polar: ["core"],
  ldpc: ["core"],
  algebraic: ["core"],
  convolutional: ["core"],
  interleavers: ["core"],
  channels: ["core"],
  sim: ["core"],
  report: ["core", "sim"],
  cluster: ["core", "sim"],
};

// The folders of sim, from the bottom up. Each may import only from the rows above its own.
const SIM_LAYERS = [
  ["options", "plugins"],
  ["link"],
  ["schedule", "engine"],
  ["estimate"],
  ["measure"],
  ["results", "plan", "worker"],
  ["distance"],
  ["predict"],
  ["fit"],
  ["run"],
  ["search"],
  ["frontier", "design"],
  ["api"],
  ["hosts"],
];

const inSim = (folders) => `^packages/sim/src/(${folders.join("|")})/`;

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
    ...SIM_LAYERS.flatMap((layer, height) =>
      layer.map((folder) =>
        rule(
          `direction-from-${folder}`,
          { path: inSim([folder]) },
          {
            path: "^packages/sim/src/[^/]+/",
            pathNot: inSim([folder, "generated", ...SIM_LAYERS.slice(0, height).flat()]),
            // The table of measurements imports those of predictions when they are first asked for.
            ...(folder === "measure" && { dependencyTypesNot: ["dynamic-import"] }),
          },
        ),
      ),
    ),
    rule(
      "every-folder-has-a-layer",
      { path: "^packages/sim/src/[^/]+/", pathNot: inSim(["generated", ...SIM_LAYERS.flat()]) },
      {},
    ),
    rule(
      "internals-only-for-cluster",
      { pathNot: "^packages/(cluster|sim)/" },
      { path: "^packages/(sim|report)/dist/internal[.]" },
    ),
    rule(
      "node-only-in-its-host",
      { path: "^packages/", pathNot: "^packages/(cluster|core/src/node|sim/src/hosts/node)/" },
      { dependencyTypes: ["core"] },
    ),
    rule(
      "no-libraries-of-node",
      { path: "^packages/", pathNot: "^packages/(cluster|core/src/node|sim/src/hosts/node)/" },
      {
        path: "/(jiti|proper-lockfile)/|^packages/(core/dist/node|sim/dist/(internal|threads))[.]",
        dependencyTypesNot: ["type-only"],
      },
    ),
    rule("apps-keep-apart", { path: "^apps/([^/]+)/" }, { path: "^apps/", pathNot: "^apps/$1/" }),
    rule("no-node-in-the-page", { path: "^apps/web/" }, { dependencyTypes: ["core"] }),
    rule(
      "cluster-only-on-demand",
      { path: "^apps/cli/" },
      { path: "^packages/cluster/", dependencyTypesNot: ["dynamic-import", "type-only"] },
    ),
    rule(
      "only-through-exports",
      { path: "^((?:packages|apps)/[^/]+)/" },
      { path: "^packages/[^/]+/src/", pathNot: "^$1/|/layout-metrics[.]ts$" },
    ),
    rule("declared-dependencies", {}, { dependencyTypes: ["npm-no-pkg", "npm-unknown", "unknown"] }),
    rule("no-cycles", {}, { circular: true }),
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
