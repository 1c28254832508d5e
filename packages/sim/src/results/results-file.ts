import { statSync } from "node:fs";
import { InputError } from "@polarweave/core";
import { causeOf, checkWritable, replaceFile } from "../files.js";
import { Lock } from "./lock.js";
import { mergeResults } from "./merge.js";
import { readResults } from "./read.js";
import type { Results } from "./types.js";

/** A results file that this process alone may add to. What it held before is never dropped. */
export class ResultsFile {
  /** What it held when it was opened. */
  readonly stored?: Results;
  readonly #real: string;
  readonly #lock: Lock;

  constructor(readonly path: string) {
    this.#real = checkWritable(path);
    const stats = (): ReturnType<typeof statSync> => statSync(this.#real, { throwIfNoEntry: false });
    if (stats()?.isFile() === false) throw new InputError(`Cannot keep results in ${path}: it is not a regular file.`);
    this.#lock = new Lock(this.#real);
    try {
      this.stored = stats()?.size ? readResults(path) : undefined;
    } catch (error) {
      this.close();
      throw error instanceof InputError ? new InputError(`${error.message} It was left untouched.`) : error;
    }
  }

  /** Writes `results`, followed by whatever else was stored, and returns the whole. */
  save(results: Results): Results {
    const whole = mergeResults(this.stored ? [results, this.stored] : [results]);
    try {
      this.#lock.renew();
      replaceFile(this.#real, `${JSON.stringify(whole, null, 2)}\n`);
    } catch (error) {
      throw new Error(`Could not save ${this.path}: ${causeOf(error)}. It keeps its last good content.`, {
        cause: error,
      });
    }
    return whole;
  }

  close(): void {
    this.#lock.release();
  }
}
