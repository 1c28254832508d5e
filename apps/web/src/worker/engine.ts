// The entry of each worker that simulates.
import { answerRequests } from "@polarweave/sim/internal/browser";

answerRequests();
