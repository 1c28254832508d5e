import { isIP } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@polarweave/core";
import { messageOf } from "@polarweave/core/internal";
import { type ChainableCommander, Redis } from "ioredis";

/** How to reach Redis. */
export interface RedisAddress {
  /** `redis://[user:password@]host[:port][/db]`, or `rediss://` for TLS. */
  url: string;
  /** Used when the URL has none. */
  password?: string;
}

/** Enough for a coordinator and for a worker. INFO counts as dangerous, and the queue's library needs it. */
const ACL_RULES = "~polarweave:* +@read +@write +@scripting +@transaction +@connection -@dangerous +time +info";
const RETRY_MS = 500;

/** The URL may hold a password, so no message repeats it. */
export function parseAddress({ url }: RedisAddress): URL {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (
    parsed?.hostname &&
    /^rediss?:$/.test(parsed.protocol) &&
    /^(\/\d*)?$/.test(parsed.pathname) &&
    !parsed.searchParams.has("db") &&
    !/%(?![0-9a-f]{2})/i.test(url)
  ) {
    return parsed;
  }
  throw new InputError(
    "The Redis URL must read redis://[user:password@]host[:port][/db], or rediss:// for TLS. " +
      "Percent-encode any punctuation in the password.",
  );
}

/** A failed transaction keeps its cause among its earlier errors. */
const causeIn = (error: unknown): string =>
  messageOf((error as { previousErrors?: Error[] }).previousErrors?.[0] ?? error);

/** Runs a transaction, and throws the first error of any of its commands. */
export async function commit(transaction: ChainableCommander): Promise<void> {
  const failure = (await transaction.exec())?.find(([error]) => error)?.[0];
  if (failure) throw failure;
}

/** A connection that owes an answer and sends nothing for this long is replaced. A large upload needs the time. */
const STALL_MS = 15000;

/** A connection that keeps reconnecting, and holds commands back meanwhile. */
export class Connection {
  readonly redis: Redis;
  /** The host and port, which are safe to print. */
  readonly name: string;
  #lastError?: string;

  /** `onFatal` is called with any refusal that no waiting would mend. */
  constructor(
    address: RedisAddress,
    private readonly onFatal: (error: Error) => void,
    stallMs = STALL_MS,
  ) {
    const url = parseAddress(address);
    const host = url.hostname.replace(/^\[|\]$/g, "");
    this.name = url.host;
    this.redis = new Redis({
      host,
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1)),
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || address.password,
      // Hosted servers share an address, and pick their certificate by the name.
      tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
      maxRetriesPerRequest: null,
      retryStrategy: () => RETRY_MS,
      socketTimeout: stallMs,
    });
    this.redis.on("error", (error: NodeJS.ErrnoException) => {
      this.#lastError = error.code;
      this.explain(error);
    });
  }

  /** What an error of Redis means for the user. A fatal one also goes to `onFatal`. */
  explain(error: unknown): string {
    const message = causeIn(error);
    const refusal = this.#refusalIn(message, error);
    if (refusal) this.onFatal(new Error(`Redis at ${this.name} ${refusal}.`));
    if (/\bOOM\b/.test(message)) return `Redis at ${this.name} is full (raise its maxmemory)`;
    return `Redis at ${this.name} ${refusal ?? `failed (${message})`}`;
  }

  #refusalIn(message: string, error: unknown): string | undefined {
    if (/WRONGPASS|NOAUTH/.test(message)) return "needs a password, or rejected the one given";
    if ((error as { command?: { name: string } }).command?.name === "select") {
      // The client would carry on in database 0.
      this.redis.disconnect();
      return `has no database ${this.redis.options.db} for us (${message})`;
    }
    if (!/NOPERM|ACL|can't run this command|unknown command/.test(message)) return undefined;
    return `forbids something that a cluster needs (${message.replace(/, with args.*| script: .*/, "")}). Its ACL must allow scripts, transactions, TIME, INFO and the keys polarweave:*, as "${ACL_RULES}" does`;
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
