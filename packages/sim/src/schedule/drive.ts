import type { Executor } from "./executor.js";
import type { Scheduler } from "./scheduler.js";

const TICK_MS = 100;

export interface DriveOptions {
  maxSeconds?: number;
  signal?: AbortSignal;
  /** Called ten times a second. */
  onTick(): void;
}

/** Keeps the executor supplied with tasks until the procedure is over, time is up or the signal fires. */
export function drive(
  scheduler: Scheduler,
  executor: Executor,
  { maxSeconds = Infinity, signal, onTick }: DriveOptions,
): Promise<void> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  let underWay = 0;
  let isOver = false;

  return new Promise((resolve, reject) => {
    const end = (settle: () => void): void => {
      isOver = true;
      clearInterval(ticker);
      settle();
    };
    /** Runs one event, then hands out tasks. */
    const step = (event: () => void): void => {
      if (isOver) return;
      try {
        event();
        if (!scheduler.isOpen || signal?.aborted || elapsed() >= maxSeconds) end(resolve);
        else supply();
      } catch (error) {
        end(() => reject(error));
      }
    };
    const supply = (): void => {
      // Tasks shrink toward a deadline, since those that miss it are lost.
      const seconds = Math.min(executor.taskSeconds, (maxSeconds - elapsed()) / 8);
      while (underWay < executor.capacity) {
        const assignment = scheduler.assign(executor.capacity, seconds);
        if (!assignment) return;
        underWay++;
        executor.run(assignment.task).then(
          (result) =>
            step(() => {
              underWay--;
              assignment.complete(result);
            }),
          (error) => end(() => reject(error)),
        );
      }
    };
    const ticker = setInterval(() => step(onTick), TICK_MS);
    step(() => {});
  });
}
