import { createRequire } from "node:module";
import type { Spec } from "vega";
import * as vega from "vega";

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

async function toPng(svg: string): Promise<Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js");
  // The font comes with the package: on a machine with none, a PNG would silently have no text.
  const locate = createRequire(import.meta.url).resolve;
  const fontFiles = ["DejaVuSans", "DejaVuSans-Bold"].map((name) => locate(`dejavu-fonts-ttf/ttf/${name}.ttf`));
  const font = { fontFiles, loadSystemFonts: /[^\0-\u2dff]/.test(svg), defaultFontFamily: "DejaVu Sans" };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: PNG_ZOOM } }).render().asPng();
}

/** Draws a Vega specification as the content of an SVG or a PNG file. */
export async function render(spec: Spec, asPng: boolean): Promise<string | Uint8Array> {
  const svg = await new vega.View(vega.parse(spec), { renderer: "none" }).toSVG();
  return asPng ? toPng(svg) : `${svg}\n`;
}
