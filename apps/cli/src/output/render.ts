import { fileURLToPath } from "node:url";
import { textWidth } from "@polarweave/report/lite";
import type { Spec } from "vega";
import * as vega from "vega";

const PNG_ZOOM = 2.5;
/** A PNG with a size has 600 dots an inch, unless a side would then have more than this many. */
const [DOTS_PER_MM, MOST_DOTS] = [600 / 25.4, 6000];

/** The build puts it beside this file: on a machine with no fonts, a PNG would silently have no text. */
const FONT_FILE = fileURLToPath(new URL("./DejaVuSans.ttf", import.meta.url));

// Without a canvas Vega guesses 0.8 em for every character, which leaves wide empty margins.
Reflect.get(vega, "textMetrics").width = ({ fontSize = 11 }: { fontSize?: number }, text: unknown): number =>
  textWidth(String(text), fontSize);

async function toPng(svg: string, size?: number[]): Promise<Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js");
  const font = { fontFiles: [FONT_FILE], loadSystemFonts: /[^\0-\u2dff]/.test(svg), defaultFontFamily: "DejaVu Sans" };
  const dots = size && Math.round(size[0] * Math.min(DOTS_PER_MM, MOST_DOTS / Math.max(...size)));
  const fitTo = dots ? ({ mode: "width", value: dots } as const) : ({ mode: "zoom", value: PNG_ZOOM } as const);
  return new Resvg(svg, { font, fitTo }).render().asPng();
}

/** Draws a Vega specification as the content of an SVG, a PNG or a PDF file. */
export async function render(spec: Spec, format: string): Promise<string | Uint8Array> {
  const svg = await new vega.View(vega.parse(spec), { renderer: "none" }).toSVG();
  const { size } = (spec.usermeta ?? {}) as { size?: number[] };
  if (format === "png") return toPng(svg, size);
  if (format === "pdf") return (await import("./pdf.js")).toPdf(svg, FONT_FILE, size);
  const [width, height] = size?.map((side) => Number(side.toFixed(2))) ?? [];
  return `${size ? svg.replace(/width="[\d.]+" height="[\d.]+"/, `width="${width}mm" height="${height}mm"`) : svg}\n`;
}
