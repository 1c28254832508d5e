// A list of indices in a format for scripts and hardware: .npy, .mem, .coe, or a C header that `inspect` exported.
import { InputError } from "../errors.js";
import { type Entry, entriesIn } from "./cells.js";
import { readCoe, readMem } from "./memory-image.js";
import { isNpy, readNpy } from "./npy.js";
import type { Reading } from "./reading.js";
import { readTable } from "./table.js";
import { checkFileSize, decodeText } from "./text.js";

/** What an export says that it holds. */
export type ListKind = "permutation" | "layout" | "cyclic layout" | "information set";

export interface IndexList {
  /** In a binary file, `line` counts the entries from 1. */
  entries: Entry[];
  /** From its caption. Such a list counts from 0, and needs no guess. */
  kind?: ListKind;
}

/** The comment by which an export is known again, whatever it is renamed to. */
export const captionOf = (kind: ListKind, count: number, isHex = false): string =>
  `Polarweave ${kind} of ${count} entries${isHex ? " in hexadecimal" : ""}`;

const CAPTION = /Polarweave (permutation|layout|cyclic layout|information set) of (\d+) entries( in hexadecimal)?/;
const MEMORY_NAME = /\.(v?mem|hex)$/i;
/** A design holds its table as CSV under the name of its export, and earlier releases exported CSV under any name. */
const CSV_HEADING = /^\W{0,9}(block\W{1,3}position|position\W{1,3}index)\b/;

function withCaption(entries: Entry[], text: string): IndexList {
  const [, kind, count = entries.length] = CAPTION.exec(text) ?? [];
  if (entries.length === 0) throw new InputError("the file holds no numbers.");
  if (entries.length === Number(count)) return { entries, kind: kind as ListKind | undefined };
  throw new InputError(
    `its first comment announces ${count} entries, and it has ${entries.length}. Is the file truncated?`,
  );
}

function npyEntries(content: Uint8Array, reading: Reading): IndexList {
  const { header, values } = readNpy(content);
  const odd = values.findIndex((value) => !Number.isSafeInteger(value));
  if (odd >= 0) throw new InputError(`its entry ${odd}, counted from 0, is ${values[odd]} and not a whole number.`);
  reading.note("it is a NumPy array");
  return withCaption(
    values.map((value, i) => ({ value, line: i + 1 })),
    header,
  );
}

/** Undefined for any other file, which is for `readTable`. Only a memory image needs its name to be recognised. */
export function readIndexList(
  content: string | Uint8Array,
  { file = "", variable, limit }: { file?: string; variable?: string; limit?: number },
  reading: Reading,
): IndexList | undefined {
  const alone = (list: IndexList): IndexList => {
    if (variable === undefined) return list;
    throw new InputError("it holds one list, with no name. Leave variable out.");
  };
  checkFileSize(content.length, limit);
  if (typeof content !== "string" && isNpy(content)) return alone(npyEntries(content, reading));
  const text = decodeText(content, limit);
  if (/memory_initialization_(radix|vector)\s*=/i.test(text)) return alone(withCaption(readCoe(text, reading), text));
  const [caption, , , inHex] = CAPTION.exec(text) ?? [];
  if (inHex || (!caption && MEMORY_NAME.test(file) && !CSV_HEADING.test(text)))
    return alone(withCaption(readMem(text, Boolean(inHex), reading), text));
  if (!caption || text.split(CAPTION, 6).length > 5) return undefined;
  // A C header. Its size and type stand outside the braces, and are no title to remark on.
  const array = text.replace(/\bstatic const \w+ /, "");
  return withCaption(readTable(array, reading, { variable }).rows.flatMap(entriesIn), text);
}
