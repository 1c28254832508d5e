export { crcRemainder } from "../../core/assembly/division";
export { configureBp, decodeBp } from "./bp";
export { encodeSystematic, transform } from "./encode";
export { setLimit } from "./rules";
export { decodeSc } from "./sc";
export {
  addRows,
  configureScan,
  emitScanCodeword,
  emitScanMessage,
  loadScanCodeword,
  loadScanMessage,
  scanStateRows,
  sweepScan,
} from "./scan";
export { configureList, decodeList, emitCandidate } from "./scl";
export { classify } from "./tree";
