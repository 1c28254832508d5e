import type { z } from "zod";
import type { Channel, Code, Geometry, Interleaver, Layout } from "./contracts.js";

/** What every plugin has. */
export interface PluginInfo<Options = unknown> {
  /** The name in specs: a letter, then letters, digits, `-`, `_` or `.`. */
  readonly name: string;
  /** One line for `polarweave plugins`. */
  readonly summary?: string;
  /** A zod object that gives the options their defaults, checks and help text. */
  readonly options?: z.ZodType<Options>;
  /**
   * Stored counts are tied to a plugin's source text. Declare a revision to tie them to this number instead, and
   * raise it whenever the plugin's error rates change.
   */
  readonly revision?: number;
  /** Makes it give way to any plugin of the same kind and name that lacks this mark. Polarweave's own have it. */
  readonly builtIn?: boolean;
}

/** The channel that a code is about to meet. */
export interface OperatingPoint {
  /** Es/N0 in dB, on a channel that is swept by SNR. */
  readonly esn0?: number;
  /** The channel's Bhattacharyya parameter: 0 is perfect and 1 is useless. */
  readonly bhattacharyya: number;
}

/** What the host offers a plugin while it prepares. */
export interface PrepareContext {
  /** The content of a file that an option names. One of more than `maxBytes` is refused, and the default is 64 MiB. */
  readFile(path: string, maxBytes?: number): Uint8Array;
  /** Tells the user of something that is not an error. */
  warn(message: string): void;
  /** Present when `tracksChannel` returned true and there is a channel. */
  readonly point?: OperatingPoint;
}

/** A family of codes. */
export interface CodePlugin<Options = unknown, Prepared = unknown> extends PluginInfo<Options> {
  readonly kind: "code";
  /** Whether `prepare` must run again at each point of a sweep. */
  tracksChannel?(options: Options): boolean;
  /** Derives, once, what is costly or needs a file. The result goes to every worker: JSON values and typed arrays. */
  prepare?(options: Options, context: PrepareContext): Prepared;
  /** Builds the code. It runs in every worker. */
  create(options: Options, prepared: Prepared): Code;
}

/** A family of interleavers. */
export interface InterleaverPlugin<Options = unknown> extends PluginInfo<Options>, Interleaver<Options> {
  readonly kind: "interleaver";
  /** Marks one that was designed for turbo codes. A frontier that names no interleaver tries it only in that join. */
  readonly madeFor?: "parallel";
  /** The simulator gives `context`, for an interleaver that reads a file or has something to say. */
  layout(geometry: Geometry, options: Options, context?: PrepareContext): Layout;
}

/** What `prepare` returned, which a channel that has no `prepare` need not be given. */
export type PreparedArgument<Prepared> = undefined extends Prepared ? [prepared?: Prepared] : [prepared: Prepared];

/** A family of channels. */
export interface ChannelPlugin<Options = unknown, Prepared = unknown> extends PluginInfo<Options> {
  readonly kind: "channel";
  /** What a sweep varies: Es/N0 in dB, or a probability. */
  readonly parameter: "esn0" | "p";
  /** The bits of a symbol, which Es/N0 is per, or a function that gives them for the options. Absent means 1. */
  readonly bitsPerSymbol?: number | { of(options: Options): number }["of"];
  /** The Bhattacharyya parameter of a bit at a value, which ranks the points. By default exp(-Es/N0 / bits a symbol), or p. */
  bhattacharyya?(value: number, options: Options, ...prepared: PreparedArgument<Prepared>): number;
  /** Derives, once, what is costly or needs a file. The result goes to every worker: JSON values and typed arrays. */
  prepare?(options: Options, context: PrepareContext): Prepared;
  /** The value of its parameter that it has by itself, as a measured model does. With neither a sweep nor a target, it runs there. */
  ownValue?(options: Options, ...prepared: PreparedArgument<Prepared>): number;
  /**
   * For a channel that replays a recording: how many bits that holds. It then runs only at `ownValue`, and each period is
   * used once. `startPeriod` is told where in the recording a period starts.
   */
  recordedBits?(options: Options, ...prepared: PreparedArgument<Prepared>): number;
  /** Builds the channel at one value of its parameter. It runs in every worker. */
  create(value: number, options: Options, ...prepared: PreparedArgument<Prepared>): Channel;
}

/** A plain named object. A plugin module's default export is one, or an array of them. */
export type Plugin = CodePlugin | InterleaverPlugin | ChannelPlugin;

/** Adds `kind` and types to a code plugin. */
export function defineCode<Options = unknown, Prepared = undefined>(
  plugin: Omit<CodePlugin<Options, Prepared>, "kind">,
): CodePlugin<Options, Prepared> {
  return { kind: "code", ...plugin };
}

/** Adds `kind` and types to an interleaver plugin. */
export function defineInterleaver<Options = unknown>(
  plugin: Omit<InterleaverPlugin<Options>, "kind">,
): InterleaverPlugin<Options> {
  return { kind: "interleaver", ...plugin };
}

/** Adds `kind` and types to a channel plugin. */
export function defineChannel<Options = unknown, Prepared = unknown>(
  plugin: Omit<ChannelPlugin<Options, Prepared>, "kind">,
): ChannelPlugin<Options, Prepared> {
  return { kind: "channel", ...plugin };
}
