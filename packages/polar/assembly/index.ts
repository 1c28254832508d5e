export { crcRemainder } from "../../core/assembly/division";
export { suitsShorts } from "../../core/assembly/shorts";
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
export { decodeShortSc } from "./short-sc";
export { configureShortList, decodeShortLists } from "./short-scl";
export { classify } from "./tree";
