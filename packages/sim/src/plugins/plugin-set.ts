import type { Plugin } from "@polarweave/core";
import { Registry } from "@polarweave/core/internal";
import { importPlugins, pluginsIn } from "./load.js";
import type { ModuleLoader } from "./modules.js";
import { digestOfModule, digestOfObject } from "./source-digest.js";

/** A module whose text is at hand, as one that was compiled in a page is. */
export interface PluginModule {
  url: string;
  /** What its stored counts are tied to, in place of the text at `url`. */
  source: string;
  /** Where messages say that its plugins are from. */
  origin?: string;
}

/**
 * A module's URL or file path, or plugin objects. Functions cannot cross to a thread, so a run that uses a bare code
 * or channel stays in the calling thread.
 */
export type PluginSource = string | URL | PluginModule | Plugin | readonly Plugin[];

/** A plugin as a task names it. */
export interface PluginStamp {
  kind: Plugin["kind"];
  name: string;
  /** A hash of its source text. */
  source: string;
}

/** Where a plugin came from. `source` gives the hash of its text. */
interface Home {
  url?: string;
  source(): string;
  texts?: ReadonlyMap<string, string>;
}

const isModule = (source: PluginSource): source is PluginModule =>
  typeof source === "object" && source !== null && "url" in source && "source" in source && !("kind" in source);

export class PluginSet extends Registry {
  readonly #sources = new Map<Plugin, Home>();

  /** `notify` hears of each built-in that gives way to a plugin of the user's. */
  static async load(
    sources: readonly PluginSource[],
    loader: ModuleLoader,
    notify: (message: string) => void,
  ): Promise<PluginSet> {
    const set = new PluginSet(notify);
    const loaded = new Set<string>();
    for (const source of sources) {
      const module = isModule(source) ? source : undefined;
      if (!module && typeof source !== "string" && !(source instanceof URL)) {
        const origin = "the calling program";
        for (const plugin of pluginsIn(source, origin)) {
          const hash = digestOfObject(plugin);
          set.#admit(plugin, origin, { source: () => hash });
        }
        continue;
      }
      const located = loader.locate(module?.url ?? (source as string | URL));
      const [{ url }, origin] = [located, module?.origin ?? located.origin];
      const texts = new Map<string, string>();
      const readSource = async (at: string): Promise<string | undefined> => {
        const text = module ? (at === url ? module.source : undefined) : await loader.readSource(at);
        if (text !== undefined) texts.set(at, text);
        return text;
      };
      if (loaded.has(url)) continue;
      loaded.add(url);
      const plugins = await importPlugins(loader.importDefault(url), origin);
      const home = { url, texts, source: await digestOfModule(url, { ...loader, readSource }) };
      for (const plugin of plugins) set.#admit(plugin, origin, home);
    }
    return set;
  }

  /** The modules that worker threads load. Layouts reach them as data, so they need no interleaver. */
  get workerUrls(): string[] {
    return [
      ...new Set(this.plugins.flatMap((plugin) => (plugin.kind === "interleaver" ? [] : (this.urlOf(plugin) ?? [])))),
    ];
  }

  urlOf(plugin: Plugin): string | undefined {
    return this.#sources.get(plugin)?.url;
  }

  /** By URL, the text of a plugin's module, and then of all that it imports by relative path. */
  textsOf(plugin: Plugin): ReadonlyMap<string, string> {
    return this.#sources.get(plugin)?.texts ?? new Map();
  }

  stampOf(plugin: Plugin): PluginStamp {
    return { kind: plugin.kind, name: plugin.name, source: this.#sources.get(plugin)?.source() ?? "" };
  }

  /** What a plugin's stored counts are tied to: its revision, or else its source text. */
  versionOf(plugin: Plugin): unknown[] {
    const { name, revision } = plugin;
    if (revision === undefined) return [name, this.stampOf(plugin).source];
    return this.shadowedBy(plugin)?.revision === revision ? [name, revision, "not the built-in"] : [name, revision];
  }

  #admit(plugin: Plugin, origin: string, home: Home): void {
    this.add(plugin, origin);
    this.#sources.set(plugin, home);
  }
}
