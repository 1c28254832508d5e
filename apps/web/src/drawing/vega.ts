import { parse, type Spec, View } from "vega";
import { expressionInterpreter } from "vega-interpreter";

const PNG_ZOOM = 2.5;

/** Expressions are interpreted, since the content security policy forbids eval. */
const viewOf = (spec: Spec, container?: HTMLElement): View =>
  new View(parse(spec, undefined, { ast: true }), {
    expr: expressionInterpreter,
    renderer: container ? "svg" : "none",
    container,
  });

/** With no background, for the page. */
export async function svgElementOf(spec: Spec): Promise<Element> {
  const container = document.createElement("div");
  const view = await viewOf({ ...spec, background: "transparent" }, container).runAsync();
  const svg = container.querySelector("svg") as Element;
  view.finalize();
  return svg;
}

export const svgTextOf = async (spec: Spec): Promise<string> => `${await viewOf(spec).toSVG()}\n`;

export async function pngOf(spec: Spec): Promise<Blob> {
  const canvas = await viewOf(spec).toCanvas(PNG_ZOOM);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The plot is too large for a PNG.")))),
  );
}
