// The entry of a Web Worker. generate.js bundles it.
import { serve } from "../../worker/serve.js";
import { importDefault } from "./import-module.js";

const answer = serve(importDefault);
addEventListener("message", async ({ data }) => postMessage(await answer(data)));
