import { serve } from "../engine/serve.js";
import { importDefault } from "./import-module.js";

/** All that a Web Worker does. */
export function answerRequests(): void {
  const answer = serve(importDefault);
  addEventListener("message", async ({ data }) => postMessage(await answer(data)));
}
