import type { JSX } from "preact";
import { Controls } from "./views/controls.js";
import { Messages } from "./views/messages.js";
import { OwnInterleaver } from "./views/own-interleaver.js";
import { Results } from "./views/results.js";
import { SetUp } from "./views/set-up.js";
import { TakeAway } from "./views/take-away.js";

export function App(): JSX.Element {
  return (
    <>
      <header class="masthead">
        <h1>
          <img src="icon.svg" alt="" width="28" height="28" />
          Polarweave
        </h1>
        <p>
          Which way of joining two codes gives the fewest errors for the rate, latency and memory that you can afford?
        </p>
        <nav aria-label="Sections">
          <a href="#set-up">Set-up</a>
          <a href="#own">Your own interleaver</a>
          <a href="#take-away">Take it away</a>
        </nav>
      </header>
      <main>
        <Controls />
        <Messages />
        <div class="workbench">
          <Results />
          <SetUp />
          <OwnInterleaver />
          <TakeAway />
        </div>
      </main>
      <footer>
        All of this runs in your browser, and nothing is sent anywhere. CBI is the correlation-breaking interleaver of
        Meng, Li and Hu, “A Novel Interleaving Scheme for Polar Codes” (arXiv:1603.00644), and BI is their blind
        interleaver.
      </footer>
    </>
  );
}
