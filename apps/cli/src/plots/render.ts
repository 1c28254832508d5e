import { createRequire } from "node:module";
import type { Config, Spec, Title } from "vega";
import * as vega from "vega";
import { writeOutput } from "../output/files.js";
import { plain } from "../output/terminal.js";

export const INK = "#1a1a1a";
const FONT = "DejaVu Sans, Verdana, sans-serif";
const PNG_ZOOM = 2.5;

/** Without a canvas Vega guesses 0.8 em for every character, which leaves wide empty margins. This font is narrower. */
function widthOf({ fontSize = 11, fontWeight }: { fontSize?: number; fontWeight?: string }, text: unknown): number {
  const ems = [...String(text)].reduce(
    (sum, letter) => sum + (/[A-Zmw%@\u2e80-\u{10ffff}]/u.test(letter) ? 0.9 : 0.58),
    0,
  );
  return ems * fontSize * (fontWeight === "bold" ? 1.12 : 1);
}
Reflect.get(vega, "textMetrics").width = widthOf;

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

async function toPng(svg: string): Promise<Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js");
  // The font comes with the package: on a machine with none, a PNG would silently have no text.
  const locate = createRequire(import.meta.url).resolve;
  const fontFiles = ["DejaVuSans", "DejaVuSans-Bold"].map((name) => locate(`dejavu-fonts-ttf/ttf/${name}.ttf`));
  const font = { fontFiles, loadSystemFonts: /[^\0-\u2dff]/.test(svg), defaultFontFamily: "DejaVu Sans" };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: PNG_ZOOM } }).render().asPng();
}

/** Draws a Vega specification to an SVG or a PNG file, by its name. */
export async function render(spec: Spec, path: string): Promise<void> {
  const svg = await new vega.View(vega.parse({ padding: 12, ...spec }, CONFIG), { renderer: "none" }).toSVG();
  writeOutput(path, /\.png$/i.test(path) ? await toPng(svg) : `${svg}\n`);
}
