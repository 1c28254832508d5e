import { type Registry, shortfallOf, withArena } from "@polarweave/core/internal";
import { type PackedBlueprint, unpack } from "../link/blueprint.js";
import { Engine } from "./engine.js";

/** The batches `first`, `first + stride` and so on, of one point. */
export interface Task {
  blueprint: PackedBlueprint;
  /** Es/N0 in dB, or p. */
  value: number;
  seed: number;
  first: number;
  stride: number;
  count: number;
  /** With this many failed periods the point is sure to be over, so the task may end early. */
  enoughFailures: number;
}

export interface TaskResult {
  /** The ERROR_FIELDS of each batch that was run, one batch after another. */
  errors: number[];
  seconds: number;
}

/** Engines beyond the one in use are kept while they fit in this many bytes. */
const CACHE_BYTES = 96 * 2 ** 20;
const CACHE_ENGINES = 16;

/** Runs tasks in the current thread. */
export class TaskRunner {
  /** The most recently used comes last. */
  readonly #engines = new Map<string, Engine>();

  constructor(private readonly plugins: Registry) {}

  run(task: Task, leastBytes = 0): TaskResult {
    const engine = this.#engineFor(task.blueprint, leastBytes);
    try {
      return this.#runOn(engine, task);
    } catch (error) {
      // A channel takes its memory at its first batch, and may find the engine's arena full.
      const needed = shortfallOf(error);
      if (needed === undefined) throw error;
      this.#engines.delete(task.blueprint.id);
      return this.run(task, needed);
    }
  }

  #runOn(engine: Engine, { value, seed, first, stride, count, enoughFailures }: Task): TaskResult {
    const start = performance.now();
    const errors: number[] = [];
    for (let i = 0, failures = 0; i < count && failures < enoughFailures; i++) {
      const batch = engine.runBatch(value, seed, first + i * stride);
      failures += batch[0];
      errors.push(...batch);
    }
    return { errors, seconds: (performance.now() - start) / 1000 };
  }

  #engineFor(blueprint: PackedBlueprint, leastBytes: number): Engine {
    const engines = this.#engines;
    const engine =
      engines.get(blueprint.id) ?? withArena((arena) => new Engine(arena, unpack(blueprint), this.plugins), leastBytes);
    engines.delete(blueprint.id);
    const bytes = (): number => [...engines.values()].reduce((sum, { arena }) => sum + arena.bytes.length, 0);
    for (const id of engines.keys()) if (engines.size >= CACHE_ENGINES || bytes() > CACHE_BYTES) engines.delete(id);
    engines.set(blueprint.id, engine);
    return engine;
  }
}
