export { decodeBch } from "./bch";
export { configureSearch } from "./chien";
export { configureField } from "./field";
export { layOutPyndiah, pyndiahStep } from "./pyndiah";
export { configureRs, decodeRs, encodeRs, layOutRs } from "./reed-solomon";
export { configureBch, encodeBch, layOutBch } from "./trials";
