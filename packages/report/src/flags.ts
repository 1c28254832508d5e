// What the command line needs before it knows its command. This entry loads no library, so that --help is instant.
export { LINK_FLAGS } from "./experiment/link-fields.js";
export { DURATION_HINT, readDuration, readNumber } from "./experiment/values.js";
export { plain, plainJson } from "./text.js";
