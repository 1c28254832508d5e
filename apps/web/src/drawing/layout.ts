import { PADDING } from "@polarweave/core/internal";
import type { Inspection } from "../worker/protocol.js";

/** Past these, a cell would be under a pixel, so the picture shows the start of the table. */
export const [MOST_BLOCKS, MOST_POSITIONS] = [320, 256];

/** From dark blue through green to amber, so that the order of the words shows without their hue too. */
const colourAt = (share: number): string => `oklch(${0.42 + 0.43 * share} 0.13 ${280 - 200 * share})`;

/** A pixel for each slot, with blocks across and positions down, in the colour of its word. */
export function drawLayout(
  canvas: HTMLCanvasElement,
  { layout, geometry: { outer, inner }, metrics }: Inspection,
): void {
  const context = canvas.getContext("2d");
  [canvas.width, canvas.height] = [Math.min(metrics.innerBlocks, MOST_BLOCKS), Math.min(inner.k, MOST_POSITIONS)];
  for (let block = 0; block < canvas.width; block++) {
    for (let position = 0; position < canvas.height; position++) {
      const bit = layout.slots[block * inner.k + position];
      if (bit === PADDING || !context) continue;
      context.fillStyle = colourAt(Math.floor(bit / outer.n) / Math.max(1, layout.outerWords - 1));
      context.fillRect(block, position, 1, 1);
    }
  }
}
