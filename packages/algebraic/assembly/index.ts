export { configureBch, decodeBch, encodeBch, layOutBch } from "./bch";
export { configureField } from "./field";
export { configureRs, decodeRs, encodeRs, layOutRs } from "./reed-solomon";
