import { type Registry, shortfallOf, withArena } from "@polarweave/core/internal";
import type { Blueprint } from "../link/blueprint.js";
import { Counting } from "../probes/counting.js";
import { Engine } from "./engine.js";

/** The batches `first`, `first + stride` and so on, of one point. */
export interface Batches {
  /** Es/N0 in dB, or p. */
  value: number;
  seed: number;
  first: number;
  stride: number;
  count: number;
  /** With this many failed periods the point is sure to be over, so the task may end early. */
  enoughFailures: number;
}

export interface Task extends Batches {
  blueprint: Blueprint;
}

export interface TaskResult {
  /** The ERROR_FIELDS of each batch that was run, one batch after another. */
  errors: number[];
  seconds: number;
}

/** Engines beyond the one in use are kept while they fit in this many bytes. */
const CACHE_BYTES = 96 * 2 ** 20;
const CACHE_ENGINES = 16;

interface Bench {
  blueprint: Blueprint;
  engine: Engine;
  counting: Counting;
}

/** Runs tasks in the current thread. It knows each blueprint by a key of the caller's. */
export class TaskRunner<Key> {
  /** The most recently used comes last. */
  readonly #benches = new Map<Key, Bench>();

  constructor(private readonly plugins: Registry) {}

  recall(key: Key): Blueprint | undefined {
    return this.#benches.get(key)?.blueprint;
  }

  run(key: Key, task: Task, leastBytes = 0): TaskResult {
    const bench = this.#benchFor(key, task.blueprint, leastBytes);
    try {
      return count(bench, task);
    } catch (error) {
      // A channel takes its memory at its first batch, and may find the engine's arena full.
      const needed = shortfallOf(error);
      if (needed === undefined) throw error;
      this.#benches.delete(key);
      return this.run(key, task, needed);
    }
  }

  #benchFor(key: Key, blueprint: Blueprint, leastBytes: number): Bench {
    const benches = this.#benches;
    const bench =
      benches.get(key) ??
      withArena((arena) => {
        const engine = new Engine(arena, blueprint, this.plugins);
        return { blueprint, engine, counting: new Counting(engine.chain) };
      }, leastBytes);
    benches.delete(key);
    const bytes = (): number =>
      [...benches.values()].reduce((sum, { engine }) => sum + engine.chain.arena.bytes.length, 0);
    for (const old of benches.keys()) if (benches.size >= CACHE_ENGINES || bytes() > CACHE_BYTES) benches.delete(old);
    benches.set(key, bench);
    return bench;
  }
}

function count({ engine, counting }: Bench, task: Batches): TaskResult {
  const start = performance.now();
  const errors: number[] = [];
  for (let i = 0, failures = 0; i < task.count && failures < task.enoughFailures; i++) {
    const batch = counting.observe(engine.runBatch(task.value, task.seed, task.first + i * task.stride));
    failures += batch[0];
    errors.push(...batch);
  }
  return { errors, seconds: (performance.now() - start) / 1000 };
}
