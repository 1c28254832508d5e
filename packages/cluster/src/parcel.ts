import { createHash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { Blueprint } from "@polarweave/sim/internal";

/** A blueprint as Redis holds it, under the hash of its bytes. */
export interface Parcel {
  id: string;
  bytes: Buffer;
}

const parcels = new WeakMap<Blueprint, Parcel>();

export function pack(blueprint: Blueprint): Parcel {
  let parcel = parcels.get(blueprint);
  if (!parcel) {
    const bytes = serialize(blueprint);
    parcel = { id: createHash("sha256").update(bytes).digest("hex"), bytes };
    parcels.set(blueprint, parcel);
  }
  return parcel;
}

/** Typed arrays come out as views of the bytes, so those are copied out of the client's buffers first. */
export const unpack = (bytes: Buffer): Blueprint => deserialize(new Uint8Array(bytes));
