// Node aborts the whole process if a thread is terminated while it requires an ES module. So threads load modules only
// inside a gate, and are terminated only once that is closed and empty.
import { setTimeout } from "node:timers/promises";

/** Two numbers that all threads share: how many are inside, and whether it is closed. */
export type LoadGate = Int32Array;
const [INSIDE, CLOSED] = [0, 1];

/** A thread that is still inside after this long is stuck, or has died there. */
const PATIENCE_MS = 5000;

export const createGate = (): LoadGate => new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));

/** Runs `load`, unless the gate is closed. */
export async function insideGate<T>(gate: LoadGate, load: () => Promise<T>): Promise<T> {
  // Stepping in before looking means that either this thread sees the gate closed, or the closer sees this thread.
  Atomics.add(gate, INSIDE, 1);
  try {
    if (Atomics.load(gate, CLOSED)) throw new Error("The run is over.");
    return await load();
  } finally {
    Atomics.sub(gate, INSIDE, 1);
  }
}

/** Keeps further threads out, and waits for those that are inside. */
export async function closeGate(gate: LoadGate): Promise<void> {
  Atomics.store(gate, CLOSED, 1);
  const deadline = performance.now() + PATIENCE_MS;
  while (Atomics.load(gate, INSIDE) > 0 && performance.now() < deadline) await setTimeout(2);
}
