import type { Plugin } from "./plugin.js";
import { builtIns } from "./registry.js";
import { uncoded } from "./uncoded.js";

export type {
  ChainStep,
  Channel,
  ChannelTraits,
  Code,
  CodeShape,
  Decoded,
  ErrorChain,
  Extrinsic,
  Geometry,
  Interleaver,
  Layout,
  Random,
  SoftDecoder,
} from "./contracts.js";
export { InputError } from "./errors.js";
export { checkLayout } from "./layout.js";
export type {
  ChannelPlugin,
  CodePlugin,
  InterleaverPlugin,
  OperatingPoint,
  Plugin,
  PluginInfo,
  PrepareContext,
  PreparedArgument,
} from "./plugin.js";
export { defineChannel, defineCode, defineInterleaver } from "./plugin.js";
export { createRandom } from "./random.js";
export type { Spec } from "./spec.js";

/** The plugin `uncoded`. */
const plugins: readonly Plugin[] = builtIns(uncoded);
export default plugins;
