import { deserialize, serialize } from "node:v8";
import type { Layout } from "@polarweave/core";
import { digest } from "../digest.js";
import type { PluginStamp } from "../plugins/plugin-set.js";

export interface Part {
  name: string;
  /** The options as the user gave them. */
  given: Record<string, unknown>;
  prepared?: unknown;
}

export interface Concatenation {
  inner: Part;
  layout: Layout;
  soft: boolean;
  hardLlr: number;
  rounds: number;
}

/** All that a worker needs to simulate a link, as data. Whatever is costly to derive, or came from a file, is in it. */
export interface Blueprint {
  /** The outer code, or the only one. */
  outer: Part;
  concatenation?: Concatenation;
  channel: Part;
  periodsPerBatch: number;
  plugins: PluginStamp[];
}

/** A blueprint in shared memory, so that naming it in every task copies nothing. */
export interface PackedBlueprint {
  id: string;
  bytes: Uint8Array;
}

export function shareBytes(bytes: Uint8Array): PackedBlueprint {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return { id: digest(bytes), bytes: shared };
}

export const pack = (blueprint: Blueprint): PackedBlueprint => shareBytes(serialize(blueprint));

export const unpack = ({ bytes }: PackedBlueprint): Blueprint => deserialize(Buffer.from(bytes));
