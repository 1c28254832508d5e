// Reading and writing users' files, for the packages that run on Node. It is the one part of core that needs Node.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError, messageOf, within } from "../errors.js";
import { checkFileSize } from "../files/text.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than this system allows",
  EPERM: "permission denied",
};

export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}

/** Reads a file that the user named. One past the size limit is refused unread. */
export function readInput(path: string, limit?: number): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isFIFO())
      throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a file");
    within(path, () => checkFileSize(stats.size, limit));
    return readFileSync(path);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** Refuses a path that cannot be written, and leaves no trace. Returns the path with its links resolved. */
export function checkWritable(path: string): string {
  try {
    if (!existsSync(path)) {
      const real = join(realpathSync(dirname(resolve(path))), basename(path));
      const probe = `${real}.${process.pid}`;
      closeSync(openSync(probe, "wx"));
      rmSync(probe);
      if (/[\\/]$/.test(path) || path === "") throw new Error("it is a folder");
      return real;
    }
    if (statSync(path).isDirectory()) throw new Error("it is a folder");
    accessSync(path, constants.W_OK);
    return statSync(path).isFile() ? realpathSync(path) : path;
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}

/**
 * The way from a folder, whose links are resolved, to a file, with forward slashes. A link that leads out of the folder
 * is kept, since it would move with the folder. On another drive there is no way, and only the name is left.
 */
export function pathFrom(folder: string, file: string): string {
  const home = dirname(resolve(file));
  const isOutside = relative(folder, home).split(sep)[0] === ".." && existsSync(home);
  const path = relative(folder, isOutside ? join(realpathSync(home), basename(file)) : file);
  return isAbsolute(path) ? basename(path) : path.replaceAll(sep, "/");
}

/** Replaces a file through `draft`, so that a failure or a crash at any moment leaves the old content or the new. */
export function replaceFile(path: string, content: string | Uint8Array, draft: string): void {
  const descriptor = openSync(draft, "w", statSync(path, { throwIfNoEntry: false })?.mode);
  try {
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } catch (error) {
    quietly(() => rmSync(draft));
    throw error;
  }
}

/** Tidies up. If that fails too, the first failure is the one to report. */
export function quietly(tidy: () => void): void {
  try {
    tidy();
  } catch {}
}
