import { render } from "preact";
import { App } from "./app.js";
import { openAddress, watchDrops } from "./state/opening.js";
import { loadCatalogue, watchOwnCode } from "./state/own-code.js";
import { keepSession, restoreSession, saved } from "./state/storage.js";

loadCatalogue();
await restoreSession();
keepSession();
await openAddress(saved);
addEventListener("hashchange", () => openAddress(saved));
watchOwnCode();
watchDrops();
render(<App />, document.body);
