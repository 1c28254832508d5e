import { type Arena, kernelLoader } from "@polarweave/core/internal";
import { type Kernel, wasm } from "../generated/kernel.js";

export const loadKernel: (arena: Arena) => Kernel = kernelLoader(wasm);
