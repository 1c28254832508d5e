import { randomUUID } from "node:crypto";
import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { causeOf, checkWritable, pathFrom, readInput, replaceFile } from "@polarweave/core/internal/node";
import type { Results } from "../../generated/result-types.js";
import { movePaths } from "../../results/made-paths.js";
import { mergeResults } from "../../results/merge.js";
import { MAX_RESULTS_BYTES, parseResults } from "../../results/read.js";
import type { ResultsStore } from "../../results/store.js";
import { formatResults } from "../../results/write.js";
import { type Lock, lockFile } from "./lock.js";

export function readStored(path: string, notify?: (message: string) => void): Results {
  const content = readInput(path, MAX_RESULTS_BYTES);
  const warn = (message: string): void => notify?.(`${path}: ${message}`);
  const results = within(path, () => parseResults(content, warn));
  // A pipe has no folder.
  if (!statSync(path).isFile()) return results;
  const folder = dirname(realpathSync(path));
  return movePaths(results, (file) => pathFrom(process.cwd(), resolve(folder, file)));
}

export class ResultsFile implements ResultsStore {
  stored?: Results;
  /** Changes whenever the file is written. */
  #stamp?: string;

  private constructor(
    readonly path: string,
    private readonly real: string,
    private readonly lock: Lock,
    private readonly notify: (message: string) => void,
  ) {}

  static async open(path: string, notify: (message: string) => void): Promise<ResultsFile> {
    const real = checkWritable(path);
    if (statSync(real, { throwIfNoEntry: false })?.isFile() === false) {
      throw new InputError(`Cannot keep results in ${path}: it is not a regular file.`);
    }
    const file = new ResultsFile(path, real, await lockFile(real, notify), notify);
    try {
      file.#catchUp();
      return file;
    } catch (error) {
      file.close();
      throw error instanceof InputError ? new InputError(`${error.message} It was left untouched.`) : error;
    }
  }

  save(results: Results): Results {
    try {
      this.#catchUp();
      const whole = mergeResults(this.stored ? [results, this.stored] : [results]);
      const text = formatResults(movePaths(whole, (file) => pathFrom(dirname(this.real), file)));
      // Under the lock a draft can have a fixed name, so that killed runs do not pile drafts up.
      replaceFile(this.real, text, `${this.real}.draft${this.lock.isLost ? randomUUID() : ""}`);
      this.#stamp = this.#currentStamp();
      return whole;
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new Error(`Could not save ${this.path}: ${causeOf(error)}. It keeps its last good content.`, {
        cause: error,
      });
    }
  }

  close(): void {
    this.lock.release();
  }

  #currentStamp(): string | undefined {
    const stats = statSync(this.real, { throwIfNoEntry: false });
    return stats?.size ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : undefined;
  }

  /** Reads what others have written: at the start, or while this run was suspended and seemed dead. */
  #catchUp(): void {
    const stamp = this.#currentStamp();
    if (stamp === undefined || stamp === this.#stamp) return;
    const found = readStored(this.path, this.notify);
    this.stored = this.stored ? mergeResults([found, this.stored]) : found;
    this.#stamp = stamp;
  }
}
