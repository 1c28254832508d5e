import { SILENCE_MS } from "./protocol.js";

/** A worker as its last heartbeat shows it. */
export interface Member {
  id: string;
  threads: number;
  silentMs: number;
}

export interface Assessment {
  cores: number;
  /** Why the run cannot go on for now. */
  trouble?: string;
  /** Why it never will. */
  ending?: string;
}

/** After the last worker steps aside, one that is just starting gets this many heartbeats to show itself. */
const LAST_CALL_BEATS = 3;

/** Which workers a run can count on. One that refuses or fails a job steps aside, and the others get its work. */
export class Roster {
  readonly #reasons = new Map<string, string>();
  #hopelessBeats = 0;

  constructor(private readonly server: string) {}

  /** Returns whether this is news. */
  setAside(id: string, reason: string): boolean {
    if (this.#reasons.has(id)) return false;
    this.#reasons.set(id, reason);
    return true;
  }

  assess(members: readonly Member[]): Assessment {
    const willing = members.filter(({ id }) => !this.#reasons.has(id));
    const cores = willing.reduce((sum, { threads, silentMs }) => sum + (silentMs < SILENCE_MS ? threads : 0), 0);
    const aside = members.findLast(({ id, silentMs }) => this.#reasons.has(id) && silentMs < SILENCE_MS);
    this.#hopelessBeats = aside && willing.length === 0 ? this.#hopelessBeats + 1 : 0;
    if (cores > 0) return { cores };
    if (!aside)
      return {
        cores,
        trouble: `No workers are connected to Redis at ${this.server} (start one with "polarweave worker")`,
      };
    const reason = `The worker ${aside.id} ${this.#reasons.get(aside.id)}`;
    if (this.#hopelessBeats > LAST_CALL_BEATS) return { cores, ending: `No worker can do this run. ${reason}` };
    return {
      cores,
      trouble:
        willing.length > 0
          ? `The only workers that can do this run are silent. ${reason.replace(/\.$/, "")}`
          : undefined,
    };
  }
}
