/** Bundlers are told to leave the import alone, since its URL is known only as the page runs. */
export const importDefault = async (url: string): Promise<unknown> =>
  (await import(/* @vite-ignore */ /* webpackIgnore: true */ url)).default;
