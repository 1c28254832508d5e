import { InputError } from "./errors.js";
import { checkOptions } from "./options.js";
import type { Plugin } from "./plugin.js";
import { formatSpec, parseSpec, type Spec } from "./spec.js";
import { suggest } from "./suggest.js";

export type Kind = Plugin["kind"];
export type PluginOf<K extends Kind> = Extract<Plugin, { kind: K }>;

export interface Resolved<K extends Kind> {
  plugin: PluginOf<K>;
  /** Checked, with defaults. */
  options: unknown;
  /** The options as the user gave them. */
  given: Record<string, unknown>;
  /** The spec as text. */
  text: string;
}

const REQUIRED_METHOD: Record<Kind, string> = { code: "create", interleaver: "layout", channel: "create" };

/** Checks that a value from outside has the form of a plugin. */
export function checkPlugin(value: unknown): Plugin {
  if (typeof value !== "object" || value === null || !("kind" in value || "name" in value)) {
    throw new InputError("the default export must be a plugin object, or an array of them.");
  }
  const plugin = value as Record<string, unknown>;
  const { name, kind, options } = plugin;
  if (typeof name !== "string" || !/^[a-z][\w.-]*$/i.test(name)) {
    throw new InputError(`${JSON.stringify(name)} is no plugin name. Use a letter, then letters, digits, - _ or dots.`);
  }
  const fault = (text: string): InputError => new InputError(`the plugin "${name}" ${text}`);
  if (typeof kind !== "string" || !Object.hasOwn(REQUIRED_METHOD, kind)) {
    throw fault(`has the kind ${JSON.stringify(kind)}. ${suggest(String(kind), Object.keys(REQUIRED_METHOD))}`);
  }
  const method = REQUIRED_METHOD[kind as Kind];
  if (typeof plugin[method] !== "function") throw fault(`has no ${method}() function.`);
  if (plugin[method]?.constructor.name === "AsyncFunction")
    throw fault(`has an async ${method}(). It must return its result, not a promise.`);
  if (options !== undefined && !("shape" in Object(options))) throw fault("has options that are not a zod object.");
  if (kind === "channel" && plugin.parameter !== "esn0" && plugin.parameter !== "p") {
    throw fault('needs a parameter: "esn0" or "p".');
  }
  return value as Plugin;
}

/**
 * Built-ins count their revisions from here, apart from those that have stored counts under revision 1. So one that
 * takes a name never shares an id with the plugin that a user already had under it.
 */
export const FIRST_REVISION = 1001;

/** Marks a package's plugins as built in. A copy that a user makes of one is not marked. */
export function builtIns(...plugins: Plugin[]): readonly Plugin[] {
  return plugins.map((plugin) => Object.defineProperty(plugin, "builtIn", { value: true }));
}

/** Plugins by kind and name. */
export class Registry {
  readonly #origins = new Map<Plugin, string>();
  /** For each plugin of a user's that has the name of a built-in, that built-in. */
  readonly #shadowed = new Map<Plugin, Plugin>();

  constructor(private readonly notify: (message: string) => void = () => {}) {}

  get plugins(): Plugin[] {
    return [...this.#origins.keys()];
  }

  /** `origin` says where the plugin came from. A built-in gives way to a user's plugin, whichever comes first. */
  add(plugin: Plugin, origin: string): void {
    const rival = this.find(plugin.kind, plugin.name);
    if (rival === plugin || (rival && this.#shadowed.get(rival) === plugin)) return;
    if (rival && Boolean(rival.builtIn) === Boolean(plugin.builtIn)) {
      const places = `${this.#origins.get(rival)} and ${origin}`;
      throw new InputError(`Two ${plugin.kind}s are named "${plugin.name}", from ${places}. Rename one.`);
    }
    this.#origins.set(plugin, origin);
    if (!rival) return;
    const [own, builtIn] = plugin.builtIn ? [rival, plugin] : [plugin, rival];
    this.#origins.delete(builtIn);
    this.#shadowed.set(own, builtIn);
    this.notify(`The ${own.kind} "${own.name}" from ${this.#origins.get(own)} is used in place of the built-in one.`);
  }

  shadowedBy(plugin: Plugin): Plugin | undefined {
    return this.#shadowed.get(plugin);
  }

  find<K extends Kind>(kind: K, name: string): PluginOf<K> | undefined {
    return this.plugins.find((plugin): plugin is PluginOf<K> => plugin.kind === kind && plugin.name === name);
  }

  /** Finds the plugin that a spec names and checks its options. */
  resolve<K extends Kind>(kind: K, spec: Spec): Resolved<K> {
    const parsed = parseSpec(spec);
    const plugin = this.find(kind, parsed.name);
    if (!plugin) {
      const names = this.plugins.filter((other) => other.kind === kind).map((other) => other.name);
      throw new InputError(`There is no ${kind} "${parsed.name}". ${suggest(parsed.name, names)}`);
    }
    return { plugin, options: checkOptions(plugin, parsed.given), given: parsed.given, text: formatSpec(parsed) };
  }
}
