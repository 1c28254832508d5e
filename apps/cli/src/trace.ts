// The text that AFF3CT prints. Its layout differs between versions and settings, so columns are found by name.
import { InputError } from "@polarweave/core";
import { errorAt, quote } from "@polarweave/core/internal";
import type { Place } from "@polarweave/sim";

export interface TracePoint extends Place {
  frames: number;
  frameErrors: number;
  ber: number;
}

export interface Trace {
  title?: string;
  points: TracePoint[];
}

/** The names of the noise columns. Old versions call Eb/N0 "SNR". */
const AXES: Record<string, keyof Place> = { "Es/N0": "esn0", "Eb/N0": "ebn0", SNR: "ebn0", EP: "p" };

const cellsOf = (line: string): string[] =>
  line
    .replace(/^[\s#"]+/, "")
    .split(/\|+/)
    .map((cell) => cell.trim());

function readPoint(cells: string[], names: string[], line: number): TracePoint {
  const numberIn = (name: string): number => {
    const cell = cells[names.indexOf(name)];
    // The last of the cells may have been cut short.
    if (cell === undefined || cells.length < names.length)
      throw errorAt(line, `the row is truncated: it has ${cells.length} of ${names.length} columns.`);
    const value = Number.parseFloat(cell);
    if (!/^\S+( +x)?$/.test(cell) || !Number.isFinite(Number(cell.replace(/ +x$/, ""))))
      throw errorAt(line, `${name} is ${quote(cell)}, which is not a number.`);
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

export function parseTrace(text: string): Trace {
  const points: TracePoint[] = [];
  let names: string[] | undefined;
  text.split("\n").forEach((line, i) => {
    const cells = cellsOf(line);
    if (["FRA", "FE", "BER"].every((name) => cells.includes(name))) names = cells;
    else if (names && /^[\s"]*[-+]?[\d.]/.test(line)) points.push(readPoint(cells, names, i + 1));
  });
  if (!names?.some((name) => Object.hasOwn(AXES, name))) {
    throw new InputError(
      "it is neither a results file nor an AFF3CT trace, which has the columns FRA, FE, BER and Eb/N0 or EP.",
    );
  }
  if (points.length === 0) throw new InputError("the trace has no rows.");
  return { title: /^title *=(.+)$/m.exec(text)?.[1].trim(), points };
}
