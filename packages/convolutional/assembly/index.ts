export { bcjr, layOutBcjr } from "./bcjr";
export { encode } from "./encode";
export { configureTables, configureTrellis, selectQuad } from "./trellis";
export { layOutViterbi, viterbi } from "./viterbi";
