export { frontierCsv, informationSetCsv, layoutCsv, resultsCsv } from "./csv.js";
export { parseExperiment } from "./experiment/read.js";
export * from "./lite.js";
