export { configureBp, decodeBp } from "./bp";
export { crcRemainder } from "./crc";
export { encodeSystematic, transform } from "./encode";
export { decodeSc } from "./sc";
export { configureList, decodeList, emitCandidate } from "./scl";
export { classify } from "./tree";
