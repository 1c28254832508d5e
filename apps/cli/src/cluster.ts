import type * as Cluster from "@polarweave/cluster";
import { InputError } from "@polarweave/core";

/** The address that `--redis` gives, with or without a value. */
export function redisAddress(flag: string | true | undefined): Cluster.RedisAddress {
  const url = typeof flag === "string" ? flag : process.env.POLARWEAVE_REDIS_URL;
  if (!url) throw new InputError("Give the Redis server as --redis URL, or set POLARWEAVE_REDIS_URL.");
  return { url, password: process.env.POLARWEAVE_REDIS_PASSWORD };
}

/** The only place that loads the cluster package, and with it BullMQ. */
export async function loadCluster(): Promise<typeof Cluster> {
  try {
    return await import("@polarweave/cluster");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new Error("Running on a cluster needs the package @polarweave/cluster. Install it beside polarweave.");
  }
}
