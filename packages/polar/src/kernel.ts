import { kernelLoader } from "@polarweave/core/internal";
import { type Kernel, wasm } from "./generated/kernel.js";

export const loadKernel = kernelLoader<Kernel>(wasm);
