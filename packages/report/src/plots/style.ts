import type { Config, Spec, Title } from "vega-typings";
import { plain } from "../text.js";

export const INK = "#1a1a1a";
const FONT = "DejaVu Sans, Verdana, sans-serif";

const CONFIG: Config = {
  background: "white",
  mark: { aria: false },
  text: { font: FONT, fontSize: 11, fill: INK },
  title: {
    font: FONT,
    fontSize: 13,
    color: INK,
    offset: 10,
    subtitleFont: FONT,
    subtitleFontSize: 10,
    subtitleColor: "#555",
    aria: false,
  },
  axis: {
    labelFont: FONT,
    labelFontSize: 11,
    titleFont: FONT,
    titleFontSize: 12,
    titleFontWeight: "normal",
    titlePadding: 8,
    domainColor: INK,
    tickColor: INK,
    aria: false,
  },
  legend: {
    labelFont: FONT,
    labelFontSize: 10,
    titleFont: FONT,
    titleFontSize: 11,
    titleFontWeight: "normal",
    aria: false,
  },
};

/** A user's text, in lines of at most `width` characters. It breaks at spaces and commas where it can. */
export function wrap(text: string, width: number): string[] {
  const pattern = new RegExp(`.{1,${width}}$|.{${Math.ceil(width / 2)},${width - 1}}[ ,]|.{1,${width}}`, "gu");
  return (
    plain(text)
      .match(pattern)
      ?.map((line) => line.trim()) ?? [""]
  );
}

export function heading(text: string, ...notes: string[]): Title {
  return {
    text: wrap(text, 64),
    subtitle: notes.length > 0 ? notes.flatMap((note) => wrap(note, 90)) : undefined,
    frame: "group",
  };
}

export const styled = (spec: Spec): Spec => ({ padding: 12, config: CONFIG, ...spec });
