import {
  type Channel,
  type Code,
  checkLayout,
  type Geometry,
  InputError,
  type Layout,
  type OperatingPoint,
  type Plugin,
  type PrepareContext,
  type Spec,
} from "@polarweave/core";
import {
  BATCH_VERSION,
  changedOptions,
  checkCodeShape,
  offerOf,
  type ReadingRecord,
  type Resolved,
} from "@polarweave/core/internal";
import { tidy } from "../estimate/place.js";
import type { Settings } from "../generated/option-types.js";
import type { Part } from "../link/blueprint.js";
import { blame } from "../plugins/blame.js";
import { sha256Of, shortened } from "../plugins/digest.js";
import type { PluginSet } from "../plugins/plugin-set.js";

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
  /** What a parallel or a product join is made of. Its plugin and options are then those of the outer code. */
  join?: { outer: BuiltCode; inner: BuiltCode; interleaver?: BuiltInterleaver; settings: Settings };
}

export interface BuiltChannel extends Resolved<"channel"> {
  part: Part;
  identity: Identity;
  /** What its plugin says of it, if anything. */
  ownValue?: number;
  recordedBits?: number;
  /** Makes the channel at a value of its parameter, or throws what its plugin does. */
  at(value: number): Channel;
}

export interface BuiltInterleaver extends Resolved<"interleaver"> {
  layout: Layout;
  identity: Identity;
  /** The account of its file, if it has one. */
  reading?: ReadingRecord;
}

function ownFiguresOf(
  { plugin, options }: Resolved<"channel">,
  prepared: unknown,
): Pick<BuiltChannel, "ownValue" | "recordedBits"> {
  const [value, bits] = [plugin.ownValue?.(options, prepared), plugin.recordedBits?.(options, prepared)];
  if (bits !== undefined && !(Number.isSafeInteger(bits) && bits >= 0))
    throw new InputError(`recordedBits() returned ${bits}, but must return a whole number.`);
  if (value === undefined && bits === undefined) return {};
  if (value === undefined) throw new InputError("a channel with recordedBits() needs ownValue() too.");
  if (!Number.isFinite(value) || (plugin.parameter === "p" && (value < 0 || value > 1)))
    throw new InputError(`ownValue() returned ${value}, which is no value of ${plugin.parameter}.`);
  return { ownValue: tidy(value), recordedBits: bits };
}

/** Builds the parts of links from their specs. Each code and channel of a run is built once, however many links use it. */
export class PartBuilder {
  readonly #built = new Map<string, BuiltCode>();
  readonly #channels = new Map<string, BuiltChannel>();
  readonly #said = new Set<string>();
  /** Files that a run has made itself, which come before any other of the same name. */
  readonly held = new Map<string, string>();
  /** The plugins that have made something, and the files that they have read. */
  readonly used = new Set<Plugin>();
  readonly filesRead = new Map<string, { path: string; directory?: string; sha256: string }>();

  constructor(
    readonly plugins: PluginSet,
    private readonly readFile: (path: string, directory?: string, maxBytes?: number) => Uint8Array,
    private readonly notify: (message: string) => void,
  ) {}

  code(spec: Spec, directory: string | undefined, point?: OperatingPoint): BuiltCode {
    const resolved = this.plugins.resolve("code", spec);
    const { plugin, options } = resolved;
    const tracks = blame(plugin, "setup", () => plugin.tracksChannel?.(options) ?? false);
    const key = JSON.stringify([spec, directory, tracks && point]);
    const built = this.#built.get(key) ?? { ...this.#create(resolved, directory, tracks ? point : undefined), tracks };
    this.#built.set(key, built);
    return built;
  }

  /** A code for a worker alone, which is not made or kept here. */
  codePart(spec: Spec, directory: string | undefined): Part {
    const resolved = this.plugins.resolve("code", spec);
    const { plugin, options, given } = resolved;
    const { prepared } = this.#setUp(resolved, directory, (context) => ({
      prepared: plugin.prepare?.(options, context),
    }));
    return { name: plugin.name, given, prepared };
  }

  channel(spec: Spec, directory: string | undefined): BuiltChannel {
    const key = JSON.stringify([spec, directory]);
    const resolved = this.plugins.resolve("channel", spec);
    const { plugin, options, given } = resolved;
    const built =
      this.#channels.get(key) ??
      this.#setUp(resolved, directory, (context) => {
        const prepared = structuredClone(plugin.prepare?.(options, context));
        const at = (value: number): Channel => plugin.create(value, options, prepared);
        return { ...resolved, part: { name: plugin.name, given, prepared }, at, ...ownFiguresOf(resolved, prepared) };
      });
    this.#channels.set(key, built);
    return built;
  }

  interleaver(resolved: Resolved<"interleaver">, geometry: Geometry, directory: string | undefined): BuiltInterleaver {
    return this.#setUp(resolved, directory, (context) => {
      const made: Layout & { reading?: ReadingRecord } = resolved.plugin.layout(geometry, resolved.options, context);
      checkLayout(made, geometry);
      const layout = { outerWords: made.outerWords, slots: made.slots.slice(), cyclic: made.cyclic === true };
      return { ...resolved, layout, reading: made.reading };
    });
  }

  canRead(path: string, directory: string | undefined): boolean {
    try {
      this.#read(path, directory);
      return true;
    } catch {
      return false;
    }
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

  #read(path: string, directory?: string, maxBytes?: number): Uint8Array {
    const text = this.held.get(path);
    return text === undefined ? this.readFile(path, directory, maxBytes) : new TextEncoder().encode(text);
  }

  /** Lets a plugin make something with the host's help, and notes which files it reads. */
  #setUp<Made extends object>(
    { plugin, options }: { plugin: Plugin; options: unknown },
    directory: string | undefined,
    make: (context: PrepareContext) => Made,
  ): Made & { identity: Identity } {
    this.used.add(plugin);
    const contents = new Map<unknown, string>();
    const readFile = (path: string, maxBytes?: number): Uint8Array => {
      const content = this.#read(path, directory, maxBytes);
      const sha256 = sha256Of(content);
      contents.set(path, shortened(sha256));
      this.filesRead.set(JSON.stringify([path, directory]), { path, directory, sha256 });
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
    return this.#setUp(resolved, directory, (context) => {
      const prepared = structuredClone(plugin.prepare?.(options, { ...context, point }));
      const code = plugin.create(options, prepared);
      checkCodeShape(code);
      this.checkBatchVersion(plugin.name, code);
      return { ...resolved, code, part: { name: plugin.name, given, prepared } };
    });
  }
}
