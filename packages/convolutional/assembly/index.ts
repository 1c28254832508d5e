export { suitsShorts } from "../../core/assembly/shorts";
export { bcjr, layOutBcjr, softStep } from "./bcjr";
export { encode } from "./encode";
export { aimExtrinsic } from "./extrinsic";
export { layOutShortViterbi, shortViterbi } from "./short-viterbi";
export { configureTables, configureTrellis, selectPriors, selectQuad } from "./trellis";
export { layOutViterbi, viterbi } from "./viterbi";
