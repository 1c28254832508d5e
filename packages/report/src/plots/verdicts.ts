// What each link needs to reach the target, against one of its values.
import { InputError } from "@polarweave/core";
import {
  type LinkDescription,
  labelOfPath,
  labelsOf,
  nameOfTarget,
  valueAtPath,
  withValueAtPath,
} from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";
import { plain } from "../text.js";
import { around, probabilityAxis, WIDE_RATIO } from "./axes.js";
import { boundsOf, drawnBounds } from "./bound-data.js";
import type { PlotChoice } from "./choice.js";
import { PREDICTED_NOTE, styleOf } from "./curve-data.js";
import { type Datum, ends, type Figure, type FigureAxis, grouped, isOn } from "./figure.js";
import { labelsAcross, labelsUp } from "./frame.js";
import { interpolated, listed, type Series, workOf } from "./series.js";

/** A curve that has a value at the path. */
interface Member extends Series {
  link: LinkDescription;
  value: number | string;
}

const targetNameOf = ({ measure = "ber", target = 0 }: Series): string => nameOfTarget({ measure, rate: target });

/** The curves that differ only at the path. Settings whose defaults follow it may differ too, if the labels say so. */
function linesOf(members: readonly Member[], path: string): { label: string; members: Member[] }[] {
  const stemOf = ({ label, link }: Member): string | undefined =>
    label.includes(labelOfPath(link, path)) ? label.replace(labelOfPath(link, path), "") : undefined;
  const restOf = ({ link }: Member): LinkDescription => {
    const rest = withValueAtPath(link, path);
    return link.join && link.inner === link.outer && path.startsWith("outer.") ? { ...rest, inner: rest.outer } : rest;
  };
  const keyOf = (member: Member): string => {
    const [stem, rest] = [stemOf(member), restOf(member)];
    const fields = LINK_FIELDS.filter(({ takes }) => takes === "spec" || stem === undefined);
    return JSON.stringify([stem, rest.channel, fields.map(({ name }) => rest[name]), targetNameOf(member)]);
  };
  // A link that is given twice, as by two files, starts a second line.
  const lines = grouped(members, keyOf).flatMap((same) => {
    const repeats = grouped(same, ({ value }) => String(value));
    return grouped(same, (member) => String(Math.max(...repeats.map((group) => group.indexOf(member)))));
  });
  const stems = lines.map(([first, ...others]) => stemOf(first) ?? (others.length === 0 ? first.label : undefined));
  const usual = labelsOf(lines.map(([first]) => restOf(first)));
  const hasTargets = new Set(members.map(targetNameOf)).size > 1;
  return lines.map((line, i) => {
    const stem = stems.indexOf(stems[i]) === stems.lastIndexOf(stems[i]) || hasTargets ? stems[i] : undefined;
    return { label: `${stem ?? usual[i]}${hasTargets ? `, ${targetNameOf(line[0])}` : ""}`, members: line };
  });
}

/** Words stand evenly spaced, in the order in which they come. */
function horizontalOf(
  members: readonly Member[],
  path: string,
  { xRange, size }: PlotChoice,
): FigureAxis & { at(value: Member["value"]): number } {
  const values = [...new Set(members.map(({ value }) => value))];
  const numbers = values.filter((value) => typeof value === "number");
  if (numbers.length < values.length) {
    const ticks = values.map((value, i) => ({ value: i, label: plain(String(value)) }));
    return {
      title: path,
      isLog: false,
      range: [-0.5, values.length - 0.5],
      ticks,
      at: (value) => values.indexOf(value),
    };
  }
  const most = labelsAcross(size);
  const [[low, high], isFew] = [xRange ?? ends(numbers), numbers.length <= 1.5 * most];
  const axis =
    low > 0 && high / low > WIDE_RATIO
      ? probabilityAxis(path, numbers, most, xRange)
      : { title: path, isLog: false, range: xRange ?? around(numbers, 0.05, Math.abs(low) / 2 || 0.5) };
  const ticks = numbers
    .toSorted((a, b) => a - b)
    .flatMap((value) => (isOn(axis, value) ? { value, label: String(value) } : []));
  const shown = ticks.map(({ value }) => (axis.isLog ? Math.log(value) / Math.log(high / low) : value / (high - low)));
  const areApart = shown.every((share, i) => i === 0 || share - shown[i - 1] > 0.35 / most);
  return { ...axis, ...(isFew && areApart && ticks.length > 0 && { ticks, minor: [] }), at: Number };
}

type Height = Pick<Datum, "y" | "low" | "high">;

/** An end of the interval that is not known is infinite. */
function heightOf(
  { verdict, points }: Member,
  y: "esn0" | "ebn0" | "p" | "iterations",
  work: ReturnType<typeof workOf>,
): Height | undefined {
  if (verdict?.status !== "reached") return undefined;
  const place = verdict.p ?? verdict.esn0 ?? 0;
  if (y === "iterations") {
    const known = points.filter((point) => work.of(point) !== undefined);
    const mean = interpolated(known, place, (point) => work.of(point) ?? 0);
    return Number.isNaN(mean) ? undefined : { y: mean, low: mean, high: mean };
  }
  const [[low, high], shift] = [verdict.interval ?? [null, null], (verdict[y] ?? place) - place];
  return { y: place + shift, low: (low ?? -Infinity) + shift, high: (high ?? Infinity) + shift };
}

/** Each verdict against the value at a path, with one line for each combination of whatever else differs. */
export function verdictFigure(all: readonly Series[], path: string, choice: PlotChoice): Figure {
  const members = all.flatMap(({ link, ...series }): Member[] => {
    const value = link && valueAtPath(link, path);
    return link && value !== undefined ? [{ ...series, link, value }] : [];
  });
  if (members.length === 0) throw new InputError(`--x ${path}: no link is given a value for it.`);
  const kinds = new Set(
    members.flatMap(({ verdict }) => (verdict?.status === "reached" ? verdict.p !== undefined : [])),
  );
  if (kinds.size === 0)
    throw new InputError(`--x ${path}: no link has reached its target. Widen the sweep, or leave it out to search.`);
  if (kinds.size > 1)
    throw new InputError("These verdicts share no axis, so they cannot go in one plot. Plot SNR and p apart.");
  if (kinds.has(true) && choice.y && choice.y !== "iterations")
    throw new InputError(`--y ${choice.y}: these verdicts are in p. Leave it out.`);
  const axis = kinds.has(true) ? "p" : choice.y === "ebn0" ? "ebn0" : "esn0";
  const up = choice.y === "iterations" ? choice.y : axis;
  const work = workOf(members);
  const { at, ...x } = horizontalOf(members, path, choice);
  const lines = linesOf(members, path).map(({ label, members: own }) => ({
    label,
    members: own.toSorted((a, b) => at(a.value) - at(b.value)),
  }));
  const data = lines.flatMap(({ members: own }, curve) => {
    let gaps = 0;
    return own.flatMap((member): Datum[] => {
      const [height, style] = [heightOf(member, up, work), styleOf(curve)];
      // A line is broken where a link has no verdict.
      if (!height) gaps++;
      const fill = member.verdict?.predicted ? "white" : style.colour;
      return height
        ? [{ ...style, ...height, x: at(member.value), line: `${curve} ${gaps}`, isBound: false, fill }]
        : [];
    });
  });
  if (data.length === 0)
    throw new InputError("--y iterations: no link has counted iterations on both sides of its target.");

  const measure = members[0].measure ?? "ber";
  const found = boundsOf(members, axis, measure, up === "iterations" ? [] : choice.bound);
  const paths = grouped(found.bounds, ({ name }) => name).flatMap((bounds) =>
    lines.map(({ members: own }, curve) => {
      const points = own.flatMap((member) => {
        const y = bounds.find((bound) => members[bound.curve] === member)?.crossing(member.target ?? 0) ?? Number.NaN;
        return Number.isNaN(y) ? [] : { x: at(member.value), y };
      });
      return { name: bounds[0].name, curve, points };
    }),
  );
  const heights = [
    ...data.flatMap(({ y, low, high }) => [y, low, high]),
    ...paths.flatMap(({ points }) => points.map(({ y }) => y)),
  ].filter(Number.isFinite);
  const targets = new Set(members.map(targetNameOf));
  const title = { esn0: "Es/N0 needed (dB)", ebn0: "Eb/N0 needed (dB)", p: "Highest p", iterations: work.title }[up];
  const y =
    up === "p"
      ? probabilityAxis(title, heights, labelsUp(), choice.yRange)
      : { title, isLog: false, range: choice.yRange ?? around(heights, 0.07, 0.5) };
  const { legend, omissions, ...bounds } = drawnBounds(paths, lines.length, { x, y }, measure);
  const [unreached, lacking] = [
    members.filter((member) => !heightOf(member, up, work)),
    all.filter(({ link }) => !link || valueAtPath(link, path) === undefined),
  ];
  const isOpen = data.some(({ low, high }) => !Number.isFinite(high - low));
  const said = (texts: (string | false | undefined)[]): string[] => texts.flatMap((text) => text || []);
  return {
    ...{ x, y, ...bounds, hasBands: false },
    data: data.map((datum) => ({
      ...datum,
      low: Number.isFinite(datum.low) ? datum.low : Math.min(datum.y, y.range[0]),
      high: Number.isFinite(datum.high) ? datum.high : Math.max(datum.y, y.range[1]),
    })),
    legend: [...lines.map(({ label }, curve) => ({ ...styleOf(curve), label })), ...legend],
    notes: said([
      targets.size === 1 && `At ${[...targets][0]}.`,
      up !== "iterations" &&
        `Bars are 95% intervals${isOpen ? ", and run to the edge where an end is not known" : ""}.`,
      data.some(({ fill }) => fill === "white") && PREDICTED_NOTE,
      ...found.notes,
    ]),
    omissions: said([
      unreached.length > 0 &&
        `Left out, with no ${up === "iterations" ? "count at the target" : "verdict"}: ${listed(unreached)}.`,
      lacking.length > 0 && `Left out, with no value for ${path}: ${listed(lacking)}.`,
      choice.xRange && members.some(({ value }) => typeof value === "string") && "An axis of words has no range.",
      up === "iterations" && Boolean(choice.bound?.length) && "Iterations have no bounds.",
      ...found.omissions,
      ...omissions,
    ]),
  };
}
