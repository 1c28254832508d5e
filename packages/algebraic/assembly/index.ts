export { configureBch, decodeBch, encodeBch, layOutBch } from "./bch";
export { configureSearch } from "./chien";
export { configureField } from "./field";
export { configureRs, decodeRs, encodeRs, layOutRs } from "./reed-solomon";
