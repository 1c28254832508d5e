/**
 * The tsup settings of a package.
 *
 * `@polarweave/core/internal` is compiled into each package that uses it. It may change in any release, and a
 * private copy keeps an installed package working beside every later core.
 *
 * @param {string[]} entry
 * @param {object} [overrides]
 */
export function library(entry, overrides = {}) {
  return {
    entry,
    format: "esm",
    target: "es2023",
    platform: "neutral",
    dts: true,
    clean: true,
    silent: true,
    noExternal: ["@polarweave/core/internal"],
    ...overrides,
  };
}
