import type { Code, OperatingPoint, PrepareContext, Spec } from "@polarweave/core";
import { BATCH_VERSION, changedOptions, checkCodeShape, offerOf, type Resolved } from "@polarweave/core/internal";
import { digest } from "../digest.js";
import { blame } from "../plugins/blame.js";
import type { PluginSet } from "../plugins/plugin-set.js";
import type { Part } from "./blueprint.js";

/** The options that matter to the results, with each file's content in place of its path. */
export interface Identity {
  options: Record<string, unknown>;
  files: string[];
}

export interface BuiltCode extends Resolved<"code"> {
  code: Code;
  part: Part;
  identity: Identity;
  tracks: boolean;
}

/** Builds each code of a run once, however many links use it. */
export class CodeBuilder {
  readonly #built = new Map<string, BuiltCode>();
  readonly #said = new Set<string>();

  constructor(
    readonly plugins: PluginSet,
    private readonly readFile: (path: string, directory?: string) => Uint8Array,
    private readonly notify: (message: string) => void,
  ) {}

  build(spec: Spec, directory: string | undefined, point?: OperatingPoint): BuiltCode {
    const resolved = this.plugins.resolve("code", spec);
    const { plugin, options } = resolved;
    const tracks = blame(plugin, "setup", () => plugin.tracksChannel?.(options) ?? false);
    const key = JSON.stringify([spec, directory, tracks && point]);
    const built = this.#built.get(key) ?? { ...this.#create(resolved, directory, tracks ? point : undefined), tracks };
    this.#built.set(key, built);
    return built;
  }

  /** Says so if a code or a channel has a batch path that this version cannot use. */
  checkBatchVersion(name: string, owner: object): void {
    const version = offerOf(owner)?.version ?? BATCH_VERSION;
    if (version === BATCH_VERSION) return;
    this.warn(
      `${name} has batch interface ${version} and the simulator has ${BATCH_VERSION}, so it runs frame by frame, ` +
        "which is slower. Update the Polarweave packages together.",
    );
  }

  /** Says each thing once. */
  warn(message: string): void {
    if (!this.#said.has(message)) this.notify(message);
    this.#said.add(message);
  }

  /** Lets a plugin make something with the host's help, and notes which files it reads. */
  setUp<Made extends object>(
    { plugin, options }: Resolved<"code"> | Resolved<"interleaver">,
    directory: string | undefined,
    make: (context: PrepareContext) => Made,
  ): Made & { identity: Identity } {
    const contents = new Map<unknown, string>();
    const readFile = (path: string): Uint8Array => {
      const content = this.readFile(path, directory);
      contents.set(path, digest(content));
      return content;
    };
    const warn = (message: string): void => this.warn(`${plugin.name}: ${message}`);
    return blame(plugin, "setup", () => {
      const made = make({ readFile, warn });
      const kept = Object.entries(changedOptions(plugin, options)).filter(([, value]) => !contents.has(value));
      return { ...made, identity: { options: Object.fromEntries(kept), files: [...contents.values()] } };
    });
  }

  #create(
    resolved: Resolved<"code">,
    directory: string | undefined,
    point?: OperatingPoint,
  ): Omit<BuiltCode, "tracks"> {
    const { plugin, options, given } = resolved;
    return this.setUp(resolved, directory, (context) => {
      const prepared = structuredClone(plugin.prepare?.(options, { ...context, point }));
      const code = plugin.create(options, prepared);
      checkCodeShape(code);
      this.checkBatchVersion(plugin.name, code);
      return { ...resolved, code, part: { name: plugin.name, given, prepared } };
    });
  }
}
