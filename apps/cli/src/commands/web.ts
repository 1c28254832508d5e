import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { InputError } from "@polarweave/core";
import sirv from "sirv";
import { print, say } from "../output/terminal.js";

const HOST = "127.0.0.1";
/** The browser keeps a user's work under the page's address, so that should be the same each time. */
const USUAL_PORT = 8155;

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** A checkout has the page where it is built, and a package has a copy. */
function pageFolder(): string {
  const folder = beside(existsSync(beside("../src")) ? "../../web/dist" : "../page");
  if (existsSync(folder)) return folder;
  throw new Error('The page is not built. In a clone, run "npm start -- web".');
}

/** No request may end the process. */
export function pageServer(folder: string): Server {
  const serve = sirv(folder, { etag: true, maxAge: 0 });
  return createServer((request, response) => {
    // sirv misreads some ranges and throws on others. The page needs none, and HTTP lets a server ignore them.
    request.headers.range = undefined;
    try {
      serve(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(400).end();
    }
  });
}

export async function runWeb({ port }: { port?: number }): Promise<void> {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535))
    throw new InputError(`--port must be a whole number from 0 to 65535, but is ${port}.`);
  const server = pageServer(pageFolder());
  const listen = (at: number): Promise<unknown> => once(server.listen(at, HOST), "listening");
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${error.code})`;
    if (port !== undefined) throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
    say(`Port ${USUAL_PORT} ${cause}, so the page has another.`);
    return listen(0);
  });
  print([`http://${HOST}:${(server.address() as AddressInfo).port}/`]);
  say("Open that address in a browser. Ctrl-C stops serving it.");
  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
}
