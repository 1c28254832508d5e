import { InputError } from "@polarweave/core";
import { quote } from "@polarweave/core/internal";
import { tidy } from "../estimate/place.js";
import type { Range } from "../link/sweep.js";

const MAX_POINTS = 1000;

function checkLength(points: number): void {
  if (points > MAX_POINTS) throw new InputError(`${points} points is past the limit of ${MAX_POINTS}.`);
}

function expand(item: string): number[] {
  const numbers = item
    .split(":")
    .map((part) => (part.trim() === "" ? Number.NaN : Number(part.replace("\u2212", "-"))));
  if (!numbers.every(Number.isFinite) || (numbers.length !== 1 && numbers.length !== 3)) {
    throw new InputError(`${quote(item)} is not a range. Write start:step:stop, a comma list, or one number.`);
  }
  if (numbers.length === 1) return numbers;
  const [start, step, stop] = numbers;
  if (step === 0) throw new InputError(`${quote(item)} has a zero step. A range reads start:step:stop.`);
  const steps = Math.floor((stop - start) / step + 1e-9);
  if (steps < 0)
    throw new InputError(`the step of ${quote(item)} leads away from its stop. A range reads start:step:stop.`);
  checkLength(steps + 1);
  return Array.from({ length: steps + 1 }, (_, i) =>
    Math.abs(start + i * step) < Math.abs(step) * 1e-9 ? 0 : start + i * step,
  );
}

/** The values of a range, in the order given and each once. */
export function parseRange(range: Range): number[] {
  const items = typeof range === "string" ? range.split(",") : [range].flat().map(String);
  checkLength(items.length);
  const values = [...new Set(items.flatMap(expand).map(tidy))];
  checkLength(values.length);
  if (values.length === 0) throw new InputError("there are no points.");
  return values;
}
