export { suitsInt16 } from "../../core/assembly/int16";
export { bcjr, layOutBcjr, softStep } from "./bcjr";
export { exactConstituentStep, int16ConstituentStep, layOutConstituent, paritySuitsInt16 } from "./constituent";
export { encode } from "./encode";
export { aimExtrinsic } from "./extrinsic";
export { int16Viterbi, layOutInt16Viterbi } from "./int16-viterbi";
export { lteStep } from "./lte";
export { configureTables, configureTrellis, selectPriors, selectQuad } from "./trellis";
export { layOutViterbi, viterbi } from "./viterbi";
