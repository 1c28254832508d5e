// What Polarweave's own packages share. None of it is covered by the promise that programs keep working.
export { Arena, kernelLoader, type Pointer } from "./batch/arena.js";
export { codeFromBatch } from "./batch/code-from-batch.js";
export * from "./batch/contract.js";
export * from "./batch/frames.js";
export * from "./batch/tiles.js";
export { checkCodeShape } from "./code-shape.js";
export { messageOf, within } from "./errors.js";
export * from "./frame-checks.js";
export { checkPeriod, type LayoutCost, layoutCost, PADDING } from "./layout.js";
export * from "./number-rows.js";
export * from "./options.js";
export * from "./registry.js";
export { parseSpec } from "./spec.js";
export { suggest } from "./suggest.js";
export * from "./text.js";
