// The text that AFF3CT prints. Its layout differs between versions and settings, so columns are found by name.
import { InputError } from "@polarweave/core";
import { errorAt, listOf, quote } from "@polarweave/core/internal";
import type { Place } from "@polarweave/sim";

/** One row of another simulator's output. */
export interface TracePoint extends Place {
  frames: number;
  frameErrors: number;
  ber: number;
}

/** One run of the simulator. A file may hold several. */
export interface Trace {
  title?: string;
  points: TracePoint[];
}

/** The names of the noise columns. Old versions call Eb/N0 "SNR". */
const AXES: Record<string, keyof Place> = { "Es/N0": "esn0", "Eb/N0": "ebn0", SNR: "ebn0", EP: "p" };
const ROW = /^[\s"]*[-+]?[\d.]/;

const cellsOf = (line: string): string[] =>
  line
    .replace(/^[\s#"]+/, "")
    .split(/\|+/)
    .map((cell) => cell.trim());

const isHeading = (cells: string[]): boolean => ["FRA", "FE", "BER"].every((name) => cells.includes(name));
const noiseOf = ({ ebn0, esn0, p }: Place): number => ebn0 ?? esn0 ?? p ?? Number.NaN;

function readPoint(cells: string[], names: string[], line: number): TracePoint {
  const numberIn = (name: string): number => {
    const cell = cells[names.indexOf(name)];
    const value = Number(/^(\S+)( +[x*])?$/.exec(cell)?.[1]);
    if (!Number.isFinite(value)) throw errorAt(line, `${name} is ${quote(cell)}, which is not a number.`);
    return value;
  };
  const place = Object.fromEntries(
    names.filter((name) => Object.hasOwn(AXES, name)).map((name) => [AXES[name], numberIn(name)]),
  );
  const [frames, frameErrors, ber] = ["FRA", "FE", "BER"].map(numberIn);
  if (!(frames >= 1 && frames <= 1e18 && frameErrors >= 0 && frameErrors <= frames && ber >= 0 && ber <= 1)) {
    throw errorAt(line, `${frameErrors} errors in ${frames} frames at a BER of ${ber} is impossible.`);
  }
  return { ...place, frames, frameErrors, ber };
}

/** Sorts the lines of a file into runs. */
class TraceReader {
  readonly runs: Trace[] = [];
  readonly cutShort: number[] = [];
  readonly commentedOut: number[] = [];
  #names?: string[];
  #title?: string;
  #points?: TracePoint[];
  /** A row that ends in a star is a report of progress, which the next row of its point replaces. */
  #isLastProvisional = false;

  read(text: string, line: number): void {
    const cells = cellsOf(text);
    const names = this.#names;
    if (isHeading(cells)) [this.#names, this.#points] = [cells, undefined];
    else if (/^title *=/.test(text)) this.#title = text.slice(text.indexOf("=") + 1).trim();
    else if (!names?.some((name) => Object.hasOwn(AXES, name))) return;
    else if (/^[\s"]*#/.test(text)) {
      if (cells.length >= names.length && ROW.test(cells[0])) this.commentedOut.push(line);
    } else if (cells.length === names.length) this.#add(readPoint(cells, names, line), /\*[\s"]*$/.test(text));
    else if (ROW.test(text)) this.#readUneven(text, cells, names, line);
  }

  /** A run that is killed stops in the middle of a row, and the next may carry on in the same line. */
  #readUneven(text: string, cells: string[], names: string[], line: number): void {
    const isWhole = cells.length > names.length && cells.slice(names.length).every((cell) => /^"?$/.test(cell));
    if (isWhole) this.#add(readPoint(cells, names, line), false);
    else if (cells.length < names.length || text.includes("#")) this.cutShort.push(line);
    else throw errorAt(line, `the row has ${cells.length} columns, and the heading ${names.length}.`);
  }

  #add(point: TracePoint, isProvisional: boolean): void {
    const last = this.#points?.at(-1);
    if (last && this.#isLastProvisional && noiseOf(last) === noiseOf(point)) this.#points?.pop();
    this.#isLastProvisional = isProvisional;
    if (!this.#points || this.#startsAgain(this.#points, noiseOf(point))) {
      this.#points = [];
      this.runs.push({ title: this.#title, points: this.#points });
    }
    this.#points.push(point);
  }

  /** A sweep goes one way, so a step back is another run whose heading is missing. */
  #startsAgain(points: TracePoint[], noise: number): boolean {
    if (points.length === 0) return false;
    const [first, last] = [noiseOf(points[0]), noiseOf(points[points.length - 1])];
    return noise === last || (noise - last) * (last - first) < 0;
  }
}

/** The runs in a trace. `warn` hears of every row that is left out. */
export function parseTrace(text: string, warn: (message: string) => void): Trace[] {
  const reader = new TraceReader();
  const lines = text.split("\n");
  // A killed run's last row may have the heading of the next run behind it.
  for (const [i, line] of lines.entries()) {
    for (const part of ROW.test(line) ? line.split(/(?=#.*\bFRA\b)/) : [line]) reader.read(part, i + 1);
  }
  const { runs, cutShort, commentedOut } = reader;
  if (runs.length === 0) {
    if (cutShort.length > 0) throw errorAt(cutShort[0], "the row is truncated, and the trace has no whole one.");
    const hasHeading = lines
      .map(cellsOf)
      .some((cells) => isHeading(cells) && cells.some((name) => Object.hasOwn(AXES, name)));
    throw new InputError(
      hasHeading
        ? "the trace has no rows."
        : "it is neither a results file nor an AFF3CT trace, which has the columns FRA, FE, BER and Eb/N0 or EP.",
    );
  }
  for (const [found, state] of [
    [cutShort, "cut short"],
    [commentedOut, "commented out"],
  ] as const) {
    if (found.length > 0)
      warn(
        `${found.length > 1 ? "the rows of lines" : "the row of line"} ${listOf(found)} ${found.length > 1 ? "are" : "is"} ${state}, and left out.`,
      );
  }
  if (runs.length > 1) warn(`it holds ${runs.length} runs, and each is a curve of its own.`);
  return runs;
}
