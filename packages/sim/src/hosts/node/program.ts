import { realpathSync } from "node:fs";
import { resolve } from "node:path";

const FLAG = "--polarweave-program=";

function mainScript(): string {
  try {
    return realpathSync(process.argv[1]);
  } catch {
    return resolve("index.js");
  }
}

/** The script that started the run, from which its packages resolve. A worker is told it in its arguments. */
export const program: string = process.argv.find((word) => word.startsWith(FLAG))?.slice(FLAG.length) ?? mainScript();

export const WORKER_ARGUMENTS: string[] = [FLAG + program];
