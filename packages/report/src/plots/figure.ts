// A plot of lines as plain data, which vega.ts and pgfplots.ts both draw.

/** How one curve is drawn. */
export interface Style {
  colour: string;
  /** A symbol of Vega's. */
  shape: string;
  dash: number[];
}

/** A point of a line. */
export interface Vertex extends Style {
  /** The points of one line have the same. */
  line: string;
  x: number;
  y: number;
}

/** A measured or predicted point, with its interval. With `isBound`, `y` is only an upper bound. */
export interface Datum extends Vertex {
  low: number;
  high: number;
  isBound: boolean;
  /** White for a prediction. */
  fill: string;
}

/** An axis. A linear one gets its `ticks` last, when the room for them is known. */
export interface FigureAxis {
  title: string;
  isLog: boolean;
  range: readonly [number, number];
  ticks?: { value: number; label: string }[];
  /** Grid lines with no label. */
  minor?: number[];
}

/** A line of the legend. That of a bound has no marker. */
export interface LegendEntry extends Omit<Style, "shape"> {
  label: string;
  shape?: string;
}

/** Curves or verdicts, ready to be drawn. */
export interface Figure {
  title?: string;
  /** In mm. */
  size?: readonly [number, number];
  x: FigureAxis;
  y: FigureAxis;
  data: Datum[];
  /** Intervals are bands, or else bars. */
  hasBands: boolean;
  /** The lines of bounds, and the small markers that tell whose each is. */
  lines: Vertex[];
  tags: Vertex[];
  target?: number;
  legend: LegendEntry[];
  /** How to read it. */
  notes: string[];
  /** What was asked for and is not in it. */
  omissions: string[];
}

export const ends = (values: readonly number[]): [number, number] => [
  values.reduce((least, value) => Math.min(least, value), Infinity),
  values.reduce((most, value) => Math.max(most, value), -Infinity),
];

/** Where a value lies on an axis, from 0 to 1. */
export function shareOf({ isLog, range }: FigureAxis, value: number): number {
  const [from, to, at] = [...range, value].map((one) => (isLog ? Math.log(Math.max(one, Number.MIN_VALUE)) : one));
  return (at - from) / (to - from);
}

/** The inverse of `shareOf`. */
export const valueAt = ({ isLog, range: [from, to] }: FigureAxis, share: number): number =>
  isLog ? Math.exp(Math.log(from) + share * (Math.log(to) - Math.log(from))) : from + share * (to - from);

export const isOn = (axis: FigureAxis, value: number): boolean => Math.abs(shareOf(axis, value) - 0.5) <= 0.5 + 1e-9;

export const isInside = (figure: Pick<Figure, "x" | "y">, { x, y }: Pick<Vertex, "x" | "y">): boolean =>
  isOn(figure.x, x) && isOn(figure.y, y);

/** The items that share a key, in the order in which the keys first appear. */
export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
