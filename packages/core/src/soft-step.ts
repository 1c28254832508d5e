/** The key under which a Code lists the options of its plugin that its `softDecoder` does not follow. */
export const IGNORED_BY_SOFT_STEP: unique symbol = Symbol.for("polarweave.ignoredBySoftStep");

/** The `options` that a soft step has no use for, and those of `fixed` that `settings` want otherwise than it does. */
export function ignoredOptions<Settings>(
  settings: Settings,
  options: readonly (keyof Settings)[],
  fixed: Partial<Settings>,
): (keyof Settings)[] {
  const names = Object.keys(fixed) as (keyof Settings)[];
  return [...names.filter((name) => settings[name] !== fixed[name]), ...options];
}

/** The names of the `given` options that a code's soft step ignores. */
export function ignoredBySoftStep(code: object, given: Record<string, unknown>): string[] {
  const ignored = (code as { [IGNORED_BY_SOFT_STEP]?: readonly string[] })[IGNORED_BY_SOFT_STEP] ?? [];
  return Object.keys(given).filter((name) => given[name] !== undefined && ignored.includes(name));
}

/** The key under which a Code says what its user should know if its soft step is not taken. */
export const NOTICE_WITHOUT_SOFT_STEP: unique symbol = Symbol.for("polarweave.noticeWithoutSoftStep");

export const noticeWithoutSoftStep = (code: object): string | undefined =>
  (code as { [NOTICE_WITHOUT_SOFT_STEP]?: string })[NOTICE_WITHOUT_SOFT_STEP];
