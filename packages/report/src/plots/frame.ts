// Where the parts of a figure go, in pixels from its top left corner.
import type { Spec } from "vega-typings";
import type { Figure, LegendEntry } from "./figure.js";
import { heading, POINTS_PER_PIXEL, textWidth, wrap } from "./style.js";

const PIXELS_PER_MM = 72 / 25.4 / POINTS_PER_PIXEL;
/** The sizes of text, and the heights of its lines. */
export const TEXT = { title: 12, titleLine: 15, label: 11, labelLine: 13, note: 10, noteLine: 12 };
/** The length of the line in a legend's entry, and the space after it. */
export const SAMPLE = { length: 34, gap: 5 };
/** The area within the axes, of a figure with no size. */
const USUAL = { width: 520, height: 370 };
/** The least height of that area, if its title needs no more. */
const LEAST_HEIGHT = 60;
const [COLUMN_GAP, AXIS_HEIGHT, RIGHT] = [10, 37, 12];

interface Frame {
  width: number;
  height: number;
  /** The area within the axes. */
  area: { left: number; top: number; width: number; height: number };
  /** The space around the whole. */
  margin: number;
  title: string[];
  columns: number;
  /** `top` is the middle of the first line, as it is for the notes. */
  legend: (LegendEntry & { lines: string[]; left: number; top: number })[];
  notes: { lines: string[]; top: number };
  /** The legend and the notes left no room for the axes, so it is higher than was asked. */
  hasGrown: boolean;
}

/** How many labels fit across a figure. */
export const labelsAcross = (size?: Figure["size"]): number => (size ? Math.max(3, Math.floor(size[0] / 14)) : 10);

/** How many fit beside an area of this height. */
export const labelsUp = (height: number = USUAL.height): number => Math.floor(height / 17);

function wrapWithin(text: string, room: number, fontSize: number): string[] {
  let characters = Math.ceil(room / fontSize / 0.4);
  while (characters > 2 && wrap(text, characters).some((line) => textWidth(line, fontSize) > room)) characters--;
  return wrap(text, characters);
}

/** Short entries share a row. Their places are from the legend's own corner. */
function legendIn(
  entries: readonly LegendEntry[],
  room: number,
): Pick<Frame, "legend" | "columns"> & { height: number } {
  const indent = SAMPLE.length + SAMPLE.gap;
  const wrapped = entries.map((entry) => ({ ...entry, lines: wrapWithin(entry.label, room - indent, TEXT.label) }));
  const widest = Math.max(...wrapped.flatMap(({ lines }) => lines.map((line) => textWidth(line, TEXT.label))));
  const pitch = indent + widest + COLUMN_GAP;
  const columns = Math.max(1, Math.min(entries.length, Math.floor((room + COLUMN_GAP) / pitch)));
  let [top, height] = [0, 0];
  const legend = wrapped.map((entry, i) => {
    if (i % columns === 0) top = height;
    height = Math.max(height, top + entry.lines.length * TEXT.labelLine);
    return { ...entry, left: (i % columns) * pitch, top: top + TEXT.labelLine / 2 };
  });
  return { legend, columns, height };
}

/** A figure for print leaves out its omissions, which are for its author and not for its readers. */
export function frameOf({ size, y, title: words, legend: entries, notes: said, omissions }: Figure): Frame {
  const margin = size ? 2 : 12;
  const labels = y.ticks?.map(({ label }) => label) ?? y.range.map((end) => end.toPrecision(4));
  const left = margin + 25 + Math.ceil(Math.max(...labels.map((label) => textWidth(label, TEXT.label))));
  const width = size ? size[0] * PIXELS_PER_MM : left + USUAL.width + RIGHT + margin;
  const room = width - 2 * margin;
  const title = words ? wrapWithin(words, room, TEXT.title) : [];
  const { legend, columns, height: legendHeight } = legendIn(entries, room);
  const paragraphs = (size ? [said] : [said, omissions]).filter(({ length }) => length > 0);
  const notes = paragraphs.flatMap((sentences) => wrapWithin(sentences.join(" "), room, TEXT.note));
  const top = margin + 6 + title.length * TEXT.titleLine;
  const below = AXIS_HEIGHT + legendHeight + 2 + notes.length * TEXT.noteLine + margin;
  const free = size ? size[1] * PIXELS_PER_MM - top - below : USUAL.height;
  const height = Math.max(free, LEAST_HEIGHT, textWidth(y.title, TEXT.label) - 2 * top);
  const legendTop = top + height + AXIS_HEIGHT;
  return {
    width,
    height: top + height + below,
    area: { left, top, width: width - left - RIGHT - margin, height },
    margin,
    title,
    columns,
    legend: legend.map((entry) => ({ ...entry, left: margin + entry.left, top: legendTop + entry.top })),
    notes: { lines: notes, top: legendTop + legendHeight + 2 + TEXT.noteLine / 2 },
    hasGrown: height > free,
  };
}

/** The height of a figure in mm. It is more than was asked for if the legend and the notes need that. */
export function heightOf(figure: Figure): number {
  const { height, hasGrown } = frameOf(figure);
  return figure.size && !hasGrown ? figure.size[1] : height / PIXELS_PER_MM;
}

/** The room beside a plot of one panel, for the labels and the title of its vertical axis. */
const LEFT = 60;

/**
 * The area and the heading of a plot of one panel, which has its `usual` area unless it is given a size in mm. `below` is the
 * height of a legend under it.
 */
export function panelOf(
  usual: readonly [number, number],
  size: Figure["size"],
  [title, ...notes]: readonly string[],
  below = 0,
): Spec & { width: number; height: number } {
  if (!size) return { width: usual[0], height: usual[1], title: heading(title, ...notes) };
  const [width, height] = size.map((side) => side * PIXELS_PER_MM);
  const [text, subtitle] = [
    wrapWithin(title, width - 4, TEXT.title),
    notes.flatMap((note) => wrapWithin(note, width - 4, TEXT.note)),
  ];
  const top = 15 + text.length * TEXT.titleLine + subtitle.length * TEXT.noteLine;
  const padding = { left: LEFT, right: RIGHT, top, bottom: AXIS_HEIGHT + 4 + below };
  const free = height - top - padding.bottom;
  const area = { width: width - LEFT - RIGHT, height: Math.max(free, 2 * LEAST_HEIGHT) };
  const lines = { fontSize: TEXT.title, lineHeight: TEXT.titleLine, subtitleLineHeight: TEXT.noteLine };
  return {
    ...{ ...area, padding, autosize: "none" },
    title: { text, subtitle, ...lines, frame: "group", offset: 4, dx: (RIGHT - LEFT) / 2 },
    usermeta: { size: [size[0], size[1] + (area.height - free) / PIXELS_PER_MM] },
  };
}
