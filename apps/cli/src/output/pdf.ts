import { buffer } from "node:stream/consumers";
import { POINTS_PER_PIXEL } from "@polarweave/report/lite";
import PDFDocument from "pdfkit";
import drawSvg from "svg-to-pdfkit";
import { say } from "./terminal.js";

const POINTS_PER_MM = 72 / 25.4;

/** PDFKit draws a box for a character that the font lacks, and offers no public way to ask. */
function sayMissing(document: PDFKit.PDFDocument, svg: string): void {
  const { font } = Reflect.get(document, "_font");
  const missing = [...new Set(svg.match(/[^\0-~]/gu))].filter((one) => !font.hasGlyphForCodePoint(one.codePointAt(0)));
  if (missing.length > 0)
    say(
      `The PDF's font lacks ${missing.slice(0, 10).join(" ")}. An .svg file leaves the choice of font to its viewer.`,
    );
}

/** An SVG of Vega's as a page of lines and text, with the letters that it uses embedded. `size` is in mm. */
export function toPdf(svg: string, fontFile: string, size?: number[]): Promise<Uint8Array> {
  const pixels = (/viewBox="0 0 (\S+) ([^"]+)"/.exec(svg) ?? []).slice(1).map(Number);
  const [width, height] = size?.map((side) => side * POINTS_PER_MM) ?? pixels.map((side) => side * POINTS_PER_PIXEL);
  const document = new PDFDocument({
    size: [width, height],
    margin: 0,
    font: fontFile,
    info: { Creator: "Polarweave" },
  });
  sayMissing(document, svg);
  // With no size of its own the drawing fills the page. A solid line is a dash with no gap, which PDFKit refuses.
  const drawing = svg.replace(/ width="[\d.]+" height="[\d.]+"/, "").replace(/(<[^<>]*) stroke-dasharray="1,0"/g, "$1");
  drawSvg(document, drawing, 0, 0, { width, height, fontCallback: () => fontFile });
  document.end();
  return buffer(document);
}
