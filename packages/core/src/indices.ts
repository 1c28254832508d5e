import { InputError } from "./errors.js";
import { quote } from "./files/text.js";

/** Reads a list such as `0..53/100`, whose ranges include both ends. The indices are below `end`, each once, as given. */
export function parseIndices(option: string, text: string, end: number): number[] {
  const indices = new Set<number>();
  for (const item of text.split(/[/,]/)) {
    const [, first, last = first] = /^\s*(\d+)(?:\s*\.\.\s*(\d+))?\s*$/.exec(item) ?? [];
    if (first === undefined || Number(first) > Number(last))
      throw new InputError(`${option}: ${quote(item)} is neither an index nor a rising range. A list reads 0..53/100.`);
    if (Number(last) >= end) throw new InputError(`${option}: there is no ${last}. They run from 0 to ${end - 1}.`);
    for (let index = Number(first); index <= Number(last); index++) {
      if (indices.has(index)) throw new InputError(`${option} has ${index} twice.`);
      indices.add(index);
    }
  }
  return [...indices];
}

/** The text of ascending indices, with runs of three or more as ranges. */
export function formatIndices(indices: readonly number[]): string {
  const runs: number[][] = [];
  for (const [i, index] of indices.entries()) {
    if (index - 1 === indices[i - 1]) runs[runs.length - 1].push(index);
    else runs.push([index]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}..${run.at(-1)}` : run.join("/"))).join("/");
}
