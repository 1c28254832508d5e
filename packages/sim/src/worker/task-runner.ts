import { type Arena, type Registry, shortfallOf, withArena } from "@polarweave/core/internal";
import { bindLink } from "../engine/bound-link.js";
import type { Blueprint } from "../link/blueprint.js";
import type { MeasureBatch, Measurement } from "../measure/measurement.js";
import { MEASUREMENTS } from "../measure/table.js";
import type { Sums } from "../schedule/sums.js";
import type { Batches, Task, TaskResult } from "../schedule/task.js";
import { bindToEnd } from "./last-batch.js";

/** Measurements beyond the one in use are kept bound while they fit in this many bytes. */
const CACHE_BYTES = 96 * 2 ** 20;
const CACHE_ENTRIES = 16;

interface Kept {
  blueprint: Blueprint;
  arena: Arena;
  measure: MeasureBatch;
}

function runBatches(
  measure: MeasureBatch,
  { value, seed, first, stride, count, keepsApart, enough }: Batches,
): TaskResult {
  const start = performance.now();
  const parts: Sums[] = [];
  let batches = 0;
  for (let reached = 0; batches < count && reached < (enough?.sum ?? Infinity); batches++) {
    if (keepsApart || batches === 0) parts.push({});
    const sums = parts[parts.length - 1];
    measure({ value, seed, number: first + batches * stride }, sums);
    if (enough) reached = (keepsApart ? reached : 0) + Number(sums[enough.name]);
  }
  const sums = Object.fromEntries(Object.keys(parts[0]).map((name) => [name, parts.map((part) => part[name])]));
  return { batches, sums, seconds: (performance.now() - start) / 1000 };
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
    const measurement = await MEASUREMENTS[task.blueprint.measurement.name]();
    for (let leastBytes = 0; ; ) {
      const { measure } = this.#bound(key, task.blueprint, measurement, leastBytes);
      try {
        return runBatches(measure, task);
      } catch (error) {
        // A channel takes its memory at its first batch, and may find the arena full.
        const needed = shortfallOf(error);
        if (needed === undefined) throw error;
        this.#kept.delete(key);
        leastBytes = needed;
      }
    }
  }

  #bound(key: Key, blueprint: Blueprint, measurement: Measurement<never>, leastBytes: number): Kept {
    const measureIn = (arena: Arena, periods: number): MeasureBatch =>
      measurement.bind(bindLink(arena, blueprint, periods, this.plugins), blueprint.measurement.options as never);
    const bind = (arena: Arena): Kept => ({ blueprint, arena, measure: bindToEnd(arena, blueprint, measureIn) });
    const kept = this.#kept;
    const found = kept.get(key) ?? withArena(bind, leastBytes);
    kept.delete(key);
    if (measurement.isOneBatch) return found;
    const bytes = (): number => [...kept.values()].reduce((sum, { arena }) => sum + arena.bytes.length, 0);
    for (const old of kept.keys()) if (kept.size >= CACHE_ENTRIES || bytes() > CACHE_BYTES) kept.delete(old);
    kept.set(key, found);
    return found;
  }
}
