export { configureFrame, configureGraph, configureRule, decode, layOutMemory } from "./decoder";
export { runEquations } from "./equations";
