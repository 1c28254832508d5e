// Which way a permutation runs, where its heading says so.
import { countsUp, errorAt, type NumberRow, quote, type Reading, type Table } from "@polarweave/core/internal";

const INPUT = /^(in|input|source|src|from|old|original|before)$/;
const OUTPUT = /^(out|output|destination|dest|dst|target|to|new|interleaved|permuted|after)$/;
/** Above a single list, only these cannot also mean the interleaver's output for the input 0, 1, 2 and so on. */
const DESTINATION = /^(destination|dest|dst|to)$/;

const wordsOf = (heading: string[]): string[] =>
  heading
    .join(" ")
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word !== "");

/** The ends that a heading names, in its order. */
function endsIn(heading: string[]): string[] {
  const ends = wordsOf(heading).filter((word) => INPUT.test(word) || OUTPUT.test(word));
  // As in "input to output".
  return ends.length > 2 ? ends.filter((word) => !/^(in|to|from)$/.test(word)) : ends;
}

/** The rows of a table with a column of inputs and a column of outputs, without any index of a data frame. */
export function pairsOf({ rows, heading }: Table): NumberRow[] | undefined {
  const ends = endsIn(heading);
  if (ends.length !== 2 || INPUT.test(ends[0]) === INPUT.test(ends[1])) return undefined;
  const hasIndex = rows.every(({ cells }) => cells.length === 3) && countsUp(rows.map(({ cells }) => cells[0]));
  const pairs = hasIndex ? rows.map((row) => ({ ...row, cells: row.cells.slice(1) })) : rows;
  const odd = pairs.filter(({ cells }) => cells.length !== 2);
  const isRepeating =
    new Set(pairs.flatMap(({ cells }) => cells.map(Number))).size < pairs.flatMap(({ cells }) => cells).length;
  // A list that is wrapped after every second entry has no index twice.
  if (!isRepeating || 2 * odd.length >= pairs.length) return undefined;
  if (odd.length > 0) throw errorAt(odd[0].line, "the row needs two numbers, an input and an output.");
  return pairs;
}

/** Whether the entries say where each input goes. The option overrules the heading. */
export function isInverse(table: Table, option: boolean | undefined, reading: Reading): boolean {
  if (option !== undefined) return option;
  const [ends, words] = [endsIn(table.heading), wordsOf(table.heading)];
  const heading = quote(table.heading.join(" "));
  const hasPairs = pairsOf(table) !== undefined;
  if (hasPairs ? INPUT.test(ends[0]) : ends.length === 1 && DESTINATION.test(words.at(-1) ?? "") && words.length <= 2) {
    reading.warn(`by its heading ${heading}, input i goes to output p[i] (inverse=false overrules that)`);
    reading.correct("the direction in the heading");
    return true;
  }
  const isDoubtful = words.some((word) => /^(inv|inverse|deinterleaver?|output|destination|dest|target)$/.test(word));
  if (hasPairs) reading.note(`by its heading ${heading}, output i takes input p[i]`);
  else if (isDoubtful) {
    reading.warn(
      `its heading ${heading} does not settle which way it runs, so output i takes input p[i] ` +
        "(inverse=true turns that round, and inverse=false confirms it)",
    );
  }
  return false;
}
