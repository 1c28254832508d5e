export { crcRemainder } from "../../core/assembly/division";
export { suitsInt16 } from "../../core/assembly/int16";
export { takeIterations } from "../../core/assembly/refill";
export { configureBp, decodeBp } from "./bp";
export { encodeSystematic, transform } from "./encode";
export { decodeInt16Sc } from "./int16-sc";
export { configureInt16List, decodeInt16Lists } from "./int16-scl";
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
