import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { InputError } from "@polarweave/core";
import { causeOf } from "../files.js";

/** Another machine's processes cannot be asked after, so its lock counts for this long after it was last renewed. */
const REMOTE_LOCK_MS = 15000;

/** When a process started, which tells it from a later one with the same id. Undefined if there is no such process. */
function birthOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)?.split(" ") ?? [];
    return fields[0] === "Z" ? undefined : fields[19];
  } catch {
    try {
      process.kill(pid, 0);
      return "0";
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "EPERM" ? "0" : undefined;
    }
  }
}

/**
 * Keeps other runs away from a results file. Each run first makes a lock file of its own beside it, whose name says
 * who it is, and then looks for others. So two runs never both go ahead, and a dead run's lock is simply removed.
 */
export class Lock {
  readonly #path: string;

  constructor(file: string) {
    const prefix = `${basename(file)}.lock.`;
    const host = encodeURIComponent(hostname());
    const own = `${prefix}${process.pid}.${birthOf(process.pid)}.${host}`;
    const refusal = (who: string): InputError =>
      new InputError(`${file} is being written by another live run (${who}). Wait for it, or choose another file.`);
    this.#path = join(dirname(file), own);
    try {
      writeFileSync(this.#path, "", { flag: "wx" });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EEXIST") throw refusal("in this process");
      throw new InputError(`Cannot write ${file}: ${causeOf(error)}.`);
    }
    for (const name of readdirSync(dirname(file))) {
      const owner = name !== own && name.startsWith(prefix) && /^(\d+)\.(\d+)\.(.*)$/.exec(name.slice(prefix.length));
      if (!owner) continue;
      const [, pid, birth, where] = owner;
      const path = join(dirname(file), name);
      const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (where === host ? [birth, "0"].includes(birthOf(Number(pid)) ?? "") : age < REMOTE_LOCK_MS) {
        this.release();
        throw refusal(`process ${pid} on ${where}`);
      }
      rmSync(path, { force: true });
    }
  }

  renew(): void {
    writeFileSync(this.#path, "");
    utimesSync(this.#path, new Date(), new Date());
  }

  release(): void {
    rmSync(this.#path, { force: true });
  }
}
