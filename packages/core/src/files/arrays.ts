// Arrays in brackets, as MATLAB, NumPy, Python, JSON and C write them.
import type { Line } from "./cells.js";
import { errorAt } from "./text.js";

export interface BracketedArray {
  /** What it is assigned to, if anything. */
  name?: string;
  /** Whether it has brackets for each row. */
  isNested: boolean;
  /** Whether it has one dimension: a comma stands before each line break. */
  isList: boolean;
  rows(): Line[];
}

const AFTER_A_NAME_OR_NOTHING = String.raw`(?<=^[ \t"-]{0,200}|(?:[=(:]|<-)\s{0,99}|[\]}][, ]{1,9})`;
const NOT_A_MAPPING = String.raw`(?!\{\s{0,200}["']?\w{1,20}["']?\s{0,9}:)`;
const BRACKET_AND_VALUE = String.raw`(?:[[{][\s[{(]{0,200}["']?(?:[-+\d]|(?:true|false|nan|null|none|inf)\b)|\[\s{0,200}\[)`;
const OPENING = new RegExp(`(?=[[{])${AFTER_A_NAME_OR_NOTHING}${NOT_A_MAPPING}${BRACKET_AND_VALUE}`, "gim");
const ASSIGNED_NAME = /(\w+)["']?(?: *\[[^\]\n]*\])* *(?:=|:|<-)\s*(?:[\w.]+(?:::\w+<\w+>)?\()*\s*$/;
/** C's 1.5f and 3u. */
const TYPE_SUFFIX = /(?<![\w.])(?:((?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?)f|(0x[\da-f]+|\d+)(?:ul{0,2}|ll?))\b/gi;

const breaksIn = (text: string): number => text.split("\n").length - 1;

/** The position after the bracket that closes the one at `start`, or -1. */
function endOf(text: string, start: number): number {
  const brackets = /[[\]{}]/g;
  brackets.lastIndex = start;
  for (let depth = 0, found = brackets.exec(text); found; found = brackets.exec(text)) {
    depth += "[{".includes(found[0]) ? 1 : -1;
    if (depth === 0) return brackets.lastIndex;
  }
  return -1;
}

/** In nested arrays a row ends with its bracket and may wrap. In MATLAB it ends with a semicolon or a line. */
function rowsOf(body: string, isNested: boolean, firstLine: number): Line[] {
  let line = firstLine;
  return body.split(isNested ? /(?<=[\]})])/ : /(?<=;|(?<!\.\.\. {0,9})\n)/).map((piece) => {
    const first = line + breaksIn(piece.slice(0, Math.max(0, piece.search(/[\w-]/))));
    line += breaksIn(piece);
    if (isNested ? piece.includes("...") : /\.\.\.(?! *\n)/.test(piece)) {
      throw errorAt(first, 'entries are left out at "...". Save the array with a function such as savetxt, not print.');
    }
    return { line: first, text: piece.replace(TYPE_SUFFIX, "$1$2").replace(/[[\]{}();,]|\.\.\. *\n/g, " ") };
  });
}

/** The arrays of a text, and the lines of whatever stands around them. */
export function findArrays(text: string): { arrays: BracketedArray[]; around: Line[] } {
  const arrays: BracketedArray[] = [];
  const around: Line[] = [];
  let [done, line] = [0, 1];
  const pass = (piece: string): void => {
    for (const content of piece.split("\n")) around.push({ line: line++, text: content });
    line--;
  };
  for (const { index } of text.matchAll(OPENING)) {
    if (index < done) continue;
    const end = endOf(text, index);
    if (end < 0) throw errorAt(breaksIn(text) + 1, "the file is truncated: a bracket is not closed.");
    const before = text.slice(done, index);
    const assignment = ASSIGNED_NAME.exec(before.slice(-200));
    pass(assignment ? before.slice(0, -assignment[0].length) + assignment[0].replace(/[^\n]/g, "") : before);
    const [body, firstLine] = [text.slice(index + 1, end - 1), line];
    const isNested = /[[{(]/.test(body);
    const isList = !isNested && !/;|[^,\s][ \t]{0,99}\n/.test(body.trim());
    arrays.push({ name: assignment?.[1], isNested, isList, rows: () => rowsOf(body, isNested, firstLine) });
    [done, line] = [end, line + breaksIn(body)];
  }
  if (arrays.length > 0) pass(text.slice(done));
  return { arrays, around };
}
