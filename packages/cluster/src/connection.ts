import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@polarweave/core";
import { Redis } from "ioredis";

/** How to reach Redis. */
export interface RedisAddress {
  /** `redis://[user:password@]host[:port][/db]`, or `rediss://` for TLS. */
  url: string;
  /** Used when the URL has none. */
  password?: string;
}

const RETRY_MS = 500;

/** The URL may hold a password, so no message repeats it. */
export function parseAddress({ url }: RedisAddress): URL {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (
    parsed?.hostname &&
    /^rediss?:$/.test(parsed.protocol) &&
    /^(\/\d*)?$/.test(parsed.pathname) &&
    !/%(?![0-9a-f]{2})/i.test(url)
  ) {
    return parsed;
  }
  throw new InputError(
    "The Redis URL must read redis://[user:password@]host[:port][/db], or rediss:// for TLS. " +
      "Percent-encode any punctuation in the password.",
  );
}

/** A connection that keeps reconnecting, and holds commands back meanwhile. */
export class Connection {
  readonly redis: Redis;
  /** The host and port, which are safe to print. */
  readonly name: string;
  #lastError?: string;

  /** `onDenied` is called if Redis rejects the password, which no waiting would mend. */
  constructor(address: RedisAddress, onDenied: (error: Error) => void) {
    const url = parseAddress(address);
    this.name = url.host;
    this.redis = new Redis({
      host: url.hostname.replace(/^\[|\]$/g, ""),
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1)),
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || address.password,
      tls: url.protocol === "rediss:" ? {} : undefined,
      maxRetriesPerRequest: null,
      retryStrategy: () => RETRY_MS,
    });
    this.redis.on("error", (error: NodeJS.ErrnoException) => {
      this.#lastError = error.code;
      if (/WRONGPASS|NOAUTH/.test(error.message))
        onDenied(new Error(`Redis at ${this.name} needs a password, or rejected the one given.`));
    });
  }

  /** What to tell the user while Redis does not answer. */
  get trouble(): string {
    return `Cannot reach Redis at ${this.name}${this.#lastError ? ` (${this.#lastError})` : ""}`;
  }

  /** The server's clock in milliseconds, which all machines share. */
  async now(): Promise<number> {
    const [seconds, microseconds] = await this.redis.time();
    return Number(seconds) * 1000 + Math.floor(Number(microseconds) / 1000);
  }
}

/** Waits for a farewell to Redis, but not for long: the server may be gone. */
export async function briefly(farewell: Promise<unknown>, milliseconds: number): Promise<void> {
  const timer = new AbortController();
  await Promise.race([farewell, sleep(milliseconds, undefined, { signal: timer.signal })]).catch(() => {});
  timer.abort();
}
