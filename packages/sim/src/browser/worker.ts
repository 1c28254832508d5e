// The entry of a Web Worker. generate.js bundles it.
import { answerRequests } from "./answer-requests.js";

answerRequests();
