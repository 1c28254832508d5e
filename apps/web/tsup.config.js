// Vega's transforms for maps, networks and the like, and zod's other languages, are heavy and never used.
const UNUSED = /^vega-(geo|force|hierarchy|label|regression|voronoi|wordcloud|crossfilter)$|\/locales\/index\.js$/;

const withoutUnused = {
  name: "without-unused",
  setup(build) {
    build.onResolve({ filter: UNUSED }, ({ path }) => ({ path, namespace: "unused" }));
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "export {};" }));
  },
};

export default {
  entry: {
    main: "src/main.tsx",
    style: "src/styles/index.css",
    worker: "src/worker/main.ts",
    "built-ins": "src/worker/built-ins.ts",
  },
  publicDir: "public",
  format: "esm",
  target: "es2023",
  platform: "browser",
  noExternal: [/./],
  esbuildPlugins: [withoutUnused],
  minify: true,
  clean: true,
  silent: true,
  // Left to itself zod tries eval, which the content security policy forbids.
  banner: { js: "globalThis.__zod_globalConfig??={jitless:true};" },
};
