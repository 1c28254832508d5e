export { takeIterations } from "../../core/assembly/refill";
export { allowInt16, configureRule, decode, layOutMemory } from "./decoder";
export { runEquations } from "./equations";
export { configureFrame, configureGraph, listByColumn } from "./graph";
export { configureFixedPoint } from "./min-sum";
export { layOutSoftStep, softStateBytes, softStep } from "./soft-step";
