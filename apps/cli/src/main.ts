import { relaunchIfCramped } from "./address-space.js";

if (!relaunchIfCramped()) await import("./run.js");
