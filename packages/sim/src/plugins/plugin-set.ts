import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError, type Plugin } from "@polarweave/core";
import { checkPlugin, messageOf, Registry, within } from "@polarweave/core/internal";
import { importDefault } from "./import-module.js";
import { digestOfModule, digestOfObject } from "./source-digest.js";

/**
 * A module's URL or file path, or plugin objects. Functions cannot cross to a thread, so a run that uses a bare code
 * or channel stays in the calling thread.
 */
export type PluginSource = string | URL | Plugin | readonly Plugin[];

/** A plugin as a job names it. */
export interface PluginStamp {
  kind: Plugin["kind"];
  name: string;
  /** A hash of its source text. */
  source: string;
}

export class PluginSet extends Registry {
  readonly #sources = new Map<Plugin, { url?: string; source: string }>();

  static async load(sources: readonly PluginSource[]): Promise<PluginSet> {
    const set = new PluginSet();
    const loaded = new Set<string>();
    for (const source of sources) {
      if (typeof source !== "string" && !(source instanceof URL)) {
        set.#addAll(source, "the calling program");
        continue;
      }
      const url = /^[a-z]{2,}:/.test(String(source)) ? String(source) : pathToFileURL(String(source)).href;
      if (loaded.has(url)) continue;
      loaded.add(url);
      const origin = url.startsWith("file:") ? fileURLToPath(url) : url;
      const exported = await importDefault(url).catch((error) => {
        throw new InputError(
          `The plugin module ${origin} failed to load: ${messageOf(error).split("\nRequire stack")[0]}`,
          { cause: error },
        );
      });
      set.#addAll(exported, origin, url);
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

  stampOf(plugin: Plugin): PluginStamp {
    return { kind: plugin.kind, name: plugin.name, source: this.#sources.get(plugin)?.source ?? "" };
  }

  #addAll(exported: unknown, origin: string, url?: string): void {
    const source = url && digestOfModule(url);
    for (const value of [exported].flat()) {
      const plugin = within(origin, () => checkPlugin(value));
      this.add(plugin, origin);
      this.#sources.set(plugin, { url, source: source ?? digestOfObject(plugin) });
    }
  }
}
