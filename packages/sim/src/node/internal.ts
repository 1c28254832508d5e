// The part of the internal entry that needs Node.
export { causeOf, checkWritable, readInput, replaceFile } from "./files.js";
export { nodeHost } from "./host.js";
export { readStored } from "./results-file.js";
