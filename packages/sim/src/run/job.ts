// How work that depends on earlier work is written: as a generator, which hands out jobs and goes on when they end.
// It decides from finished jobs alone, so its path depends on the seed, and not on timing.
import type { Task, TaskResult } from "../engine/task.js";

/** A task, and how to hand its result back. */
export interface Assignment {
  task: Task;
  complete(result: TaskResult): void;
}

/** Work whose end is settled before it starts. */
export interface Job {
  readonly isOpen: boolean;
  /** Seconds of work handed out in this run, as far as they are known. */
  readonly secondsAssigned: number;
  /**
   * The next task, sized so that `capacity` of them cover what is likely to be needed and none takes much over
   * `seconds`. Past what is likely to be needed there is one only if `speculating`.
   */
  assign(capacity: number, seconds: number, speculating: boolean): Assignment | undefined;
}

/** Yields its open jobs, and is resumed when one of them has ended. */
export type Course<Result = void> = Generator<readonly Job[], Result, void>;

export function* finish(job: Job): Course {
  while (job.isOpen) yield [job];
}

/** Runs courses side by side, each at its own pace. The jobs of the earlier ones come first. */
export function* together<Result>(courses: readonly Course<Result>[]): Course<Result[]> {
  const states = courses.map((course) => course.next());
  for (;;) {
    for (const [i, course] of courses.entries()) {
      for (let state = states[i]; !state.done && state.value.some((job) => !job.isOpen); state = states[i])
        states[i] = course.next();
    }
    if (states.every((state) => state.done)) return states.map(({ value }) => value as Result);
    yield states.flatMap((state) => (state.done ? [] : state.value));
  }
}
