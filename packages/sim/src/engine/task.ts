import { type Arena, type Registry, shortfallOf, withArena } from "@polarweave/core/internal";
import type { Blueprint } from "../link/blueprint.js";
import { type Batches, type Bench, benchFor, type Findings } from "./benches.js";

export type { Batches };

export interface Task extends Batches {
  blueprint: Blueprint;
}

export interface TaskResult extends Findings {
  seconds: number;
}

/** Benches beyond the one in use are kept while they fit in this many bytes. */
const CACHE_BYTES = 96 * 2 ** 20;
const CACHE_BENCHES = 16;

interface Kept {
  blueprint: Blueprint;
  arena: Arena;
  bench: Bench;
}

function timed(work: () => Findings): TaskResult {
  const start = performance.now();
  return { ...work(), seconds: (performance.now() - start) / 1000 };
}

/** Runs tasks in the current thread. It knows each blueprint by a key of the caller's. */
export class TaskRunner<Key> {
  /** The most recently used comes last. */
  readonly #kept = new Map<Key, Kept>();

  constructor(private readonly plugins: Registry) {}

  recall(key: Key): Blueprint | undefined {
    return this.#kept.get(key)?.blueprint;
  }

  async run(key: Key, task: Task): Promise<TaskResult> {
    const { blueprint } = task;
    const { study } = blueprint;
    if (study?.kind !== "replay") return this.#simulate(key, task);
    const { replay } = await import("./replay.js");
    return timed(() => replay(blueprint, study, task, this.plugins));
  }

  #simulate(key: Key, task: Task, leastBytes = 0): TaskResult {
    const bench = this.#benchFor(key, task.blueprint, leastBytes);
    try {
      return timed(() => bench(task));
    } catch (error) {
      // A channel takes its memory at its first batch, and may find the engine's arena full.
      const needed = shortfallOf(error);
      if (needed === undefined) throw error;
      this.#kept.delete(key);
      return this.#simulate(key, task, needed);
    }
  }

  #benchFor(key: Key, blueprint: Blueprint, leastBytes: number): Bench {
    const kept = this.#kept;
    const found =
      kept.get(key) ??
      withArena((arena) => ({ blueprint, arena, bench: benchFor(arena, blueprint, this.plugins) }), leastBytes);
    kept.delete(key);
    const bytes = (): number => [...kept.values()].reduce((sum, { arena }) => sum + arena.bytes.length, 0);
    for (const old of kept.keys()) if (kept.size >= CACHE_BENCHES || bytes() > CACHE_BYTES) kept.delete(old);
    kept.set(key, found);
    return found.bench;
  }
}
