// How work that depends on earlier work is written: as a generator, which hands out sources and goes on when they end.
// It decides from finished work alone, so its path depends on the seed, and not on timing.
import type { Task, TaskResult } from "./task.js";

/** A task, and how to hand its result back. */
export interface Assignment {
  task: Task;
  complete(result: TaskResult): void;
}

/** Work, such as a point, whose end is settled before it starts. */
export interface TaskSource {
  readonly isOpen: boolean;
  /** Seconds of work handed out in this run, as far as they are known. */
  readonly secondsAssigned: number;
  /**
   * The next task, sized so that `capacity` of them cover what is likely to be needed and none takes much over
   * `seconds`. Past what is likely to be needed there is one only if `speculating`.
   */
  assign(capacity: number, seconds: number, speculating: boolean): Assignment | undefined;
}

/** Yields its open sources, and is resumed when one of them has ended. */
export type Procedure<Result = void> = Generator<readonly TaskSource[], Result, void>;

export function* finish(source: TaskSource): Procedure {
  while (source.isOpen) yield [source];
}

/** Runs procedures side by side, each at its own pace. The sources of the earlier ones come first. */
export function* together<Result>(procedures: readonly Procedure<Result>[]): Procedure<Result[]> {
  const states = procedures.map((procedure) => procedure.next());
  for (;;) {
    for (const [i, procedure] of procedures.entries()) {
      for (let state = states[i]; !state.done && state.value.some((source) => !source.isOpen); state = states[i])
        states[i] = procedure.next();
    }
    if (states.every((state) => state.done)) return states.map(({ value }) => value as Result);
    yield states.flatMap((state) => (state.done ? [] : state.value));
  }
}

/** Lets several procedures wait for one, which runs only once. */
export function shareable<Result>(procedure: Procedure<Result>): () => Procedure<Result> {
  let state: ReturnType<typeof procedure.next> | undefined;
  return function* () {
    for (state ??= procedure.next(); !state.done; ) {
      if (state.value.some((source) => !source.isOpen)) state = procedure.next();
      else yield state.value;
    }
    return state.value;
  };
}

/** Abandons a procedure once `isOver` holds. */
export function* until(isOver: () => boolean, procedure: Procedure): Procedure {
  const alarm: TaskSource = {
    get isOpen() {
      return !isOver();
    },
    secondsAssigned: 0,
    assign: () => undefined,
  };
  while (!isOver()) {
    const next = procedure.next();
    if (next.done) return;
    yield [...next.value, alarm];
  }
}
