// A file may hold several tables. This finds them, and leaves each unread until it is chosen.
import { InputError } from "../errors.js";
import { type BracketedArray, findArrays } from "./arrays.js";
import { cellsOf, isValue, type Line, NOT_A_NUMBER } from "./cells.js";
import { countsUp, noteTitles } from "./labels.js";
import type { Reading } from "./reading.js";
import { errorAt } from "./text.js";

export interface Variable {
  name?: string;
  /** A single number or a text, which nobody means for a table. */
  isScalar?: boolean;
  /** The rows and columns that the file says it has. */
  size?: [number, number];
  isSparse?: boolean;
  /** Whether it is one list in brackets, whose line breaks mean nothing. */
  isList?: boolean;
  lines(): Line[];
}

const MAX_LINES = 2 ** 23;
/** A comment, or the text value of a field, inside which no comment starts. What spreadsheets write for errors is neither. */
const TEXT_OR_COMMENT =
  /([:=] *)(?:"(?:[^"\\\n]|\\.){0,9999}"|'[^'\n]{0,9999}')|(?:#(?!N\/A|NV\b|(?<=1\.#)(?:IN[DF]|[QS]NAN)|[A-Z/0]+[!?])|%|\/\/|```).*/g;
/** `H =` as MATLAB prints it, or a short name on a line or in a comment of its own. */
const NAME_LINE = /^\s*(?:([A-Za-z]\w*) *=|(?:#|%|\/\/)? *([A-Z]\w{0,2})(?: matrix)? *[=:]?)[\s,;]*(?:[#%].*)?$/;
const SCALAR = /(?<![\w.])["']?[A-Za-z_]\w{0,99}["']? *[=:] *(?:""|[-+]?[\d.]+(?![\d. ]*\d))/g;

function isJson(text: string): boolean {
  try {
    return /^\s*\{/.test(text) && Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

/** Leaves out comments, the text of fields, and what languages print around a number. No line moves. */
function withoutDressing(text: string): string {
  const keepsComments = isJson(text);
  return text
    .replace(TEXT_OR_COMMENT, (whole, field) => (field ? `${field}""` : keepsComments ? whole : ""))
    .replace(/\/\*[^*]{0,9999}\*\//g, (comment) => comment.replace(/[^\n]/g, ""))
    .replace(/\b(?:np|numpy)\.(?:\w+\(([^()[\]\n]{1,40})\)|(True|False)_)/g, "$1$2")
    .replace(/^ *\[(\d+),\]/gm, "r$1")
    .replace(/\[,(\d+)\]/g, "V$1")
    .replace(/^ *\[\d+\](?= +-?\d)/gm, "");
}

const holdsValues = ({ text }: Line): boolean => /\d|true|false/i.test(text) && cellsOf(text).every(isValue);

/** Cuts the lines at each one for which `nameOf` gives a name. */
function sections(
  raw: string[],
  nameOf: (line: string) => string | undefined,
): { name: string; from: number; to: number }[] {
  const starts = raw.flatMap((line, from) => {
    const name = line.length < 200 && nameOf(line);
    return name ? [{ name, from }] : [];
  });
  return starts.map((start, i) => ({ ...start, to: starts[i + 1]?.from ?? raw.length }));
}

/** Octave writes integer and logical matrices as their size, and then an entry a line, column by column. */
function byColumns([size, ...entries]: Line[]): Line[] {
  const [height, width] = cellsOf(size?.text ?? "").map(Number);
  if (entries.length !== height * width)
    throw errorAt(size?.line ?? 1, "the matrix is truncated: it does not have this size.");
  return entries.slice(0, height).map(({ line }, row) => ({
    line,
    text: Array.from({ length: width }, (_, column) => entries[column * height + row].text).join(" "),
  }));
}

function octaveVariables(raw: string[], lines: Line[]): Variable[] {
  return sections(raw, (line) => /^# name: *(\w+)/.exec(line)?.[1]).map(({ name, from, to }) => {
    const header = raw.slice(from, Math.min(to, from + 20)).join("\n");
    const field = (key: string): string => new RegExp(`^# ${key}: *(.*)`, "m").exec(header)?.[1] ?? "";
    const [height, width] = ["rows", "columns"].map((key) => Number.parseInt(field(key), 10));
    const body = (): Line[] => lines.slice(from, to).filter(({ text }) => text.trim() !== "");
    return {
      name,
      isScalar: /scalar|string|^bool$/.test(field("type")),
      isSparse: field("type").includes("sparse"),
      size: height > 0 && width > 0 ? [height, width] : undefined,
      lines: () => (field("ndims") ? byColumns(body()) : body()),
    };
  });
}

/** MATLAB prints a wide matrix in pieces, each under the numbers of its columns. */
function sideBySide(lines: Line[]): Line[] {
  const pieces = sections(
    lines.map(({ text }) => text),
    (text) => /^\s*Columns? \d+( (through|and) \d+)?:?\s*$/.exec(text)?.[0],
  );
  if (pieces.length < 2) return lines;
  const [first, ...rest] = pieces.map(({ from, to }) =>
    lines.slice(from + 1, to).filter(({ text }) => text.trim() !== ""),
  );
  const short = rest.findIndex((piece) => piece.length !== first.length);
  if (short >= 0)
    throw errorAt(
      lines[pieces[short + 1].from].line,
      `these columns do not have the ${first.length} rows of the first.`,
    );
  const joined = first.map(({ line, text }, row) => ({
    line,
    text: [text, ...rest.map((piece) => piece[row].text)].join(" "),
  }));
  return [...lines.slice(0, pieces[0].from), ...joined];
}

/** A semicolon between runs of numbers ends a row, as in MATLAB. */
function splitAtSemicolons(lines: Line[], reading: Reading): Line[] {
  return lines.flatMap(({ line, text }) => {
    const parts = text.includes(";") ? text.split(";").filter((part) => part.trim() !== "") : [];
    const isRun = (part: string): boolean => /\d +-?\d|,.*,/.test(part) && cellsOf(part).every(isValue);
    if (parts.length < 2 || !parts.every(isRun)) return { line, text };
    reading.correct("semicolons end rows");
    return parts.map((part) => ({ line, text: part }));
  });
}

function plainVariables(raw: string[], lines: Line[], reading: Reading): Variable[] {
  const tidied = (from: number, to: number): Line[] => splitAtSemicolons(sideBySide(lines.slice(from, to)), reading);
  const all = sections(raw, (line) =>
    NOT_A_NUMBER.test(cellsOf(line).join(" ")) ? undefined : NAME_LINE.exec(line)?.slice(1).find(Boolean),
  );
  const named = all.filter(({ from, to }) => lines.slice(from, to).some(holdsValues));
  const head = lines.slice(0, named[0]?.from ?? 0);
  if (named.length === 0 || head.some(holdsValues)) return [{ lines: () => tidied(0, lines.length) }];
  noteTitles(
    [
      ...head,
      ...all
        .filter((part) => !named.includes(part) && part.from > head.length)
        .flatMap(({ from, to }) => lines.slice(from, to)),
    ],
    reading,
  );
  return named.map(({ name, from, to }) => ({
    name,
    isScalar:
      cellsOf(
        lines
          .slice(from + 1, to)
          .map(({ text }) => text)
          .join(" "),
      ).length === 1,
    lines: () => tidied(from + 1, to),
  }));
}

function arrayVariables(arrays: BracketedArray[]): Variable[] {
  // Rows that were printed one at a time, or that a mapping numbers, are one table.
  const areRows = arrays.every(({ name, isNested }) => name === undefined && !isNested);
  if (areRows)
    return [{ isList: arrays.length === 1 && arrays[0].isList, lines: () => arrays.flatMap((array) => array.rows()) }];
  if (arrays.length > 1 && countsUp(arrays.map(({ name }) => name ?? Number.NaN))) {
    const labelled = ({ name, rows }: BracketedArray): Line => {
      const parts = rows();
      return { line: parts[0].line, text: `${name}: ${parts.map(({ text }) => text).join(" ")}` };
    };
    return [{ lines: () => arrays.map(labelled) }];
  }
  const isUnique = (name?: string): boolean => arrays.filter((array) => array.name === name).length === 1;
  return arrays.map(({ name, isList, rows }, i) => ({
    isList,
    name: arrays.length === 1 || (name && arrays.length < 1000 && isUnique(name)) ? name : String(i + 1),
    lines: rows,
  }));
}

/** The tables of a text. What belongs to none of them goes on record. */
export function findVariables(text: string, reading: Reading): Variable[] {
  const raw = text.split("\n", MAX_LINES + 1);
  if (raw.length > MAX_LINES) throw new InputError(`the file has more lines than the limit of ${MAX_LINES}.`);
  const bare = withoutDressing(text);
  const lines = bare.split("\n").map((content, i): Line => ({ line: i + 1, text: content }));
  if (/^# name:.*\s+# type:/m.test(text)) {
    const saved = octaveVariables(raw, lines);
    if (
      saved.length > 0 &&
      !lines
        .slice(
          0,
          raw.findIndex((line) => line.startsWith("# name:")),
        )
        .some(holdsValues)
    )
      return saved;
  }
  const { arrays, around } = findArrays(bare);
  // With rows of numbers around them, the brackets belong to a title or are stray.
  if (arrays.length === 0 || around.some(holdsValues)) return plainVariables(raw, lines, reading);
  const scalars = around.flatMap((line) => line.text.match(SCALAR) ?? []);
  noteTitles(
    around.map(({ line, text: content }) => ({
      line,
      text: content.replace(SCALAR, "").replace(/dtype=[\w.]+|array\(/g, ""),
    })),
    reading,
  );
  const unused = scalars.map((field): Variable => ({ name: /\w+/.exec(field)?.[0], isScalar: true, lines: () => [] }));
  return [...arrayVariables(arrays), ...unused];
}
