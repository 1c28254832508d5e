import type { Layout } from "@polarweave/core";
import type { PluginStamp } from "../plugins/plugin-set.js";
import type { Settings } from "./fields.js";

export interface Part {
  name: string;
  /** The options as the user gave them. */
  given: Record<string, unknown>;
  prepared?: unknown;
}

/** All that a worker needs to simulate a link, as data. Whatever is costly to derive, or came from a file, is in it. */
export interface Blueprint {
  /** The outer code, or the only one. */
  outer: Part;
  concatenation?: { inner: Part; layout: Layout; settings: Settings };
  channel: Part;
  periodsPerBatch: number;
  plugins: PluginStamp[];
}
