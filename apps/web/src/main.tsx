import { render } from "preact";
import { App } from "./app.js";
import { openAddress, watchDrops } from "./state/opening.js";
import { loadCatalogue, watchOwnCode } from "./state/own-code.js";
import { keepSession, restoreSession } from "./state/storage.js";

loadCatalogue();
await restoreSession();
await openAddress();
addEventListener("hashchange", openAddress);
keepSession();
watchOwnCode();
watchDrops();
render(<App />, document.body);
