import { ends, type FigureAxis, isOn } from "./figure.js";

type Range = FigureAxis["range"];

/** Values that span more than this ratio get a logarithmic axis. */
export const WIDE_RATIO = 30;
/** More decades than this leave no room for lines between them. */
const MOST_DIVIDED = 9;

const superscript = (power: number): string =>
  [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");

/** It has about `most` labels at most, since more would run into one another. */
export function logAxis(title: string, range: Range, most: number): FigureAxis {
  const axis = { title, isLog: true, range };
  const [first, last] = [Math.floor(Math.log10(range[0])), Math.ceil(Math.log10(range[1]))];
  const ticksAt = (steps: number[], stride = 1): NonNullable<FigureAxis["ticks"]> =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i)
      .filter((power) => power % stride === 0)
      .flatMap((power) =>
        steps.map((step) => ({
          value: Number(`${step}e${power}`),
          label: `${step === 1 ? "" : `${step}·`}10${superscript(power)}`,
        })),
      )
      .filter(({ value }) => isOn(axis, value));
  const choices = [
    ticksAt([1], Math.ceil(ticksAt([1]).length / most) || 1),
    ticksAt([1, 2, 5]),
    ticksAt([1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8]),
  ];
  const ticks = choices.find(({ length }) => length >= 2);
  const isDivided = last - first <= Math.min(MOST_DIVIDED, most * 0.7);
  return {
    ...axis,
    ticks: ticks ?? range.map((value) => ({ value, label: value.toExponential(2) })),
    minor: isDivided ? ticksAt([2, 3, 4, 5, 6, 7, 8, 9]).map(({ value }) => value) : [],
  };
}

/** The range of some values, with a share of it to spare at each end, or `lone` if they are all the same. */
export function around(values: readonly number[], share: number, lone: number): Range {
  const [low, high] = ends(values);
  const margin = (high - low) * share || lone;
  return [low - margin, high + margin];
}

/** An axis of probabilities, which is logarithmic if they lie far apart. */
export function probabilityAxis(title: string, values: readonly number[], most: number, asked?: Range): FigureAxis {
  const [low, high] = asked ?? ends(values);
  if (low > 0 && high / low > WIDE_RATIO) return logAxis(title, asked ?? [low / 1.2, high * 1.2], most);
  return { title, isLog: false, range: asked ?? around(values, 0.03, high / 10 || 0.05) };
}

/** A linear axis with at most about `most` round labels, unless it has its own. */
export function withRoundTicks(axis: FigureAxis, most: number): FigureAxis {
  if (axis.ticks) return axis;
  const [from, to] = axis.range;
  const power = Math.floor(Math.log10((to - from) / most));
  const step = [1, 2, 5, 10].map((digit) => digit * 10 ** power).find((one) => (to - from) / one <= most) ?? to - from;
  const [first, digits] = [Math.ceil(from / step - 1e-9), Math.max(0, -Math.floor(Math.log10(step) + 1e-9))];
  const isExtreme = digits > 5 || Math.max(-from, to) >= 1e7;
  const ticks = Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, i) => {
    const value = Number(((first + i) * step).toPrecision(12));
    const label = isExtreme && value !== 0 ? value.toExponential() : value.toFixed(isExtreme ? 0 : digits);
    return { value, label: label.replace(/^-/, "−") };
  });
  return { ...axis, ticks };
}
