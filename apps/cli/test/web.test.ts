import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pageServer } from "../src/commands/web.js";
import { sandbox } from "./helpers.js";

const { write, path } = sandbox();
const PAGE = "<p>The whole page</p>";
write("index.html", PAGE);
const server = pageServer(path("."));
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => once(server.close(), "close"));

function ask(target, header = "Accept: */*") {
  const socket = connect(server.address().port, "127.0.0.1");
  socket.write(`GET ${target} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n${header}\r\n\r\n`);
  return text(socket);
}

test.each(["bytes=5-2", "bytes=-3", "bytes=0-0", "bytes=1-99999999999999999999", "bytes=999-", "lines"])(
  "a request with Range: %s gets the whole page",
  async (range) => {
    const answer = await ask("/", `Range: ${range}`);
    expect([answer.slice(0, 12), answer.split("\r\n\r\n")[1]]).toEqual(["HTTP/1.1 200", PAGE]);
  },
);

test.each(["/%", "/%00", "*", "index.html", "/a b", "/missing?%=%"])(
  "a request for %s is refused, and the next is served",
  async (target) => {
    expect(await ask(target)).toMatch(/^HTTP\/1.1 40[04]/);
    expect(await ask("/")).toContain(PAGE);
  },
);
