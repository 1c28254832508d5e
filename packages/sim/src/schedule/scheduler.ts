import type { Assignment, Procedure, TaskSource } from "./procedure.js";

/** Follows a procedure, and says which of its sources of tasks gets the next one. */
export class Scheduler {
  #sources: readonly TaskSource[] = [];

  /** With `sharesTime`, the source that has had the least time goes first. */
  constructor(
    private readonly procedure: Procedure<unknown>,
    private readonly sharesTime = false,
  ) {
    this.#advance();
  }

  get isOpen(): boolean {
    while (this.#sources.some((source) => !source.isOpen)) this.#advance();
    return this.#sources.length > 0;
  }

  /** Work that is surely needed goes first. Cores that would otherwise idle get work that may be. */
  assign(capacity: number, seconds: number): Assignment | undefined {
    const sources = this.sharesTime
      ? this.#sources.toSorted((a, b) => a.secondsAssigned - b.secondsAssigned)
      : this.#sources;
    for (const speculating of [false, true]) {
      for (const source of sources) {
        const assignment = source.assign(capacity, seconds, speculating);
        if (assignment) return assignment;
      }
    }
    return undefined;
  }

  #advance(): void {
    const next = this.procedure.next();
    this.#sources = next.done ? [] : next.value;
  }
}
