/**
 * The tsup settings of a package.
 *
 * `@polarweave/core/internal` is compiled into each package that uses it. It may change in any release, and a
 * private copy keeps an installed package working beside every later core.
 *
 * @param {string[] | Record<string, string>} entry
 * @param {object} [overrides]
 */
export function library(entry, overrides = {}) {
  return {
    entry,
    format: "esm",
    target: "es2023",
    platform: "neutral",
    // Declarations take most of a build, and only tests and packing need them.
    dts: !process.env.POLARWEAVE_QUICK_BUILD,
    clean: true,
    silent: true,
    noExternal: ["@polarweave/core/internal"],
    ...overrides,
  };
}
