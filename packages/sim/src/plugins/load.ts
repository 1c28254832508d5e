import { InputError, type Plugin } from "@polarweave/core";
import { checkPlugin, messageOf, within } from "@polarweave/core/internal";

/** The plugins in a module's default export, or in a list that a program gave. */
export const pluginsIn = (exported: unknown, origin: string): Plugin[] =>
  [exported].flat().map((value) => within(origin, () => checkPlugin(value)));

export async function importPlugins(loading: Promise<unknown>, origin: string): Promise<Plugin[]> {
  const exported = await loading.catch((error) => {
    const cause = messageOf(error).split("\nRequire stack")[0];
    throw new InputError(`The plugin module ${origin} failed to load: ${cause}`, { cause: error });
  });
  return pluginsIn(exported, origin);
}
