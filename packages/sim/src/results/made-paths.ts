// The paths in `made`, which are both in its lists of files and within the specs of its links.

import type { FileRecord, Results, RunRecord } from "../generated/result-types.js";
import { LINK_FIELDS } from "../link/fields.js";
import { madeOf, runsOf } from "./made.js";

const SPEC_FIELDS = ["channel", ...LINK_FIELDS.flatMap(({ name, takes }) => (takes === "spec" ? name : []))];

/** Changes every text within a JSON value. */
export function mapTexts<Value>(value: Value, change: (text: string) => string): Value {
  return JSON.parse(JSON.stringify(value), (_, part) => (typeof part === "string" ? change(part) : part));
}

/** The folders of an absolute path that is a whole text, or follows an equals sign. */
const ABSOLUTE_FOLDERS = /(?<=^|=\s*)(?:\/|[a-z]:[\\/]|\\\\[\w.-]+\\)(?:[^,=]*[\\/])?(?=[^\s\\/])/gi;

/** Leaves only the file's name of an absolute path. */
export const withoutAbsolutePath = (text: string): string => text.replace(ABSOLUTE_FOLDERS, "");

/** Gives a link's specs the new path of each file that they name. */
export function moveFilesOf(link: object, moves: ReadonlyMap<string, string>): object {
  if (moves.size === 0) return link;
  const paths = [...moves.keys()].sort((a, b) => b.length - a.length);
  const anyPath = paths.map((path) => path.replace(/[^\w]/g, "\\$&")).join("|");
  const asValue = new RegExp(`(?<==\\s*)(?:${anyPath})(?=\\s*(?:$|[,+]))`, "g");
  const moved = (path: string): string => moves.get(path) ?? path;
  const moveSpec = (spec: unknown): unknown => {
    if (typeof spec === "string") return spec.replace(asValue, moved);
    return spec && { ...mapTexts(spec, moved), name: Reflect.get(Object(spec), "name") };
  };
  return Object.fromEntries(
    Object.entries(link).map(([field, value]) => [field, SPEC_FIELDS.includes(field) ? moveSpec(value) : value]),
  );
}

function moveRun(run: RunRecord, move: (path: string) => string): RunRecord {
  const moveAll = (files: FileRecord[]): FileRecord[] => files.map((file) => ({ ...file, path: move(file.path) }));
  const [files, { links }] = [moveAll(run.files), run.experiment];
  const moves = new Map(run.files.map(({ path }, i) => [path, files[i].path]));
  return {
    ...run,
    experiment: {
      ...run.experiment,
      ...(Array.isArray(links) && { links: links.map((link) => moveFilesOf(Object(link), moves)) }),
    },
    files,
    plugins: run.plugins.map((plugin) => ({ ...plugin, files: moveAll(plugin.files) })),
  };
}

/**
 * The same results with each path in `made` changed, as they need when they go to another folder. Reading and saving
 * by `readResults`, `saveResults` and `out` does this already.
 */
export function movePaths(results: Results, move: (path: string) => string): Results {
  if (!results.made) return results;
  const runs = runsOf(results).map((run) => moveRun(run, move));
  return { ...results, made: madeOf(runs, results.made.partial) };
}
