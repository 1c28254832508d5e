// The entry @polarweave/sim/fields, for programs that make flags or forms. It loads nothing else, so help is instant.
export { LINK_FIELDS, type LinkField } from "../link/fields.js";
export { hasSweep } from "../link/sweep.js";
export { RUN_OPTIONS, type RunOption } from "../options/run-options.js";
export type { Field, NumberRange, Takes } from "../options/takes.js";
export { nameOfTime, readBitRate, readTime } from "../options/units.js";
