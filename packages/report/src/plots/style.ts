import type { Config, Spec, Title } from "vega-typings";
import { plain } from "../text.js";

export const INK = "#1a1a1a";
const FONT = "DejaVu Sans, Verdana, sans-serif";

/** The size of a pixel in print, at which text of 10 to 12 pixels is 7 to 8.4 pt. */
export const POINTS_PER_PIXEL: number = 0.7;

/** The widths of the font's characters in ems, rounded up. Any other has `USUAL_WIDTH`. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl.,:;'/\\| IJ·]/, 0.33],
  [/[frt()[\]!⁰¹²³⁴-⁹-]/, 0.41],
  [/[cksvxyz_⁻]/, 0.57],
  [/[mMW%@\u2e80-\u{10ffff}]/u, 1],
  [/[w=+#&^~<>]/, 0.84],
  [/\p{Lu}/u, 0.76],
];
const USUAL_WIDTH = 0.635;

/** About how wide a text is in the plots' font, in the unit of `fontSize`. */
export const textWidth = (text: string, fontSize: number): number =>
  fontSize * [...text].reduce((sum, one) => sum + (WIDTHS.find(([kind]) => kind.test(one))?.[1] ?? USUAL_WIDTH), 0);

const CONFIG: Config = {
  background: "white",
  mark: { aria: false },
  text: { font: FONT, fontSize: 11, fill: INK },
  title: {
    font: FONT,
    fontSize: 13,
    fontWeight: "normal",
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
