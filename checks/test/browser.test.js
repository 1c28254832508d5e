import { once } from "node:events";
import { copyFileSync, cpSync, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { CHROMIUM } from "@polarweave/tools/chromium";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { LIBRARIES, projectWith, ROOT, succeed, tarball } from "./outside.js";

const state = {};

beforeAll(async () => {
  const folder = projectWith(...LIBRARIES.filter((name) => name !== "cluster").map(tarball));
  cpSync(join(ROOT, "checks/test/page"), folder, { recursive: true });
  copyFileSync(join(ROOT, "apps/cli/test/fixtures/hamming.txt"), join(folder, "hamming.txt"));
  const entryPoints = ["frames.js", "comparison.js", "built-ins.js"].map((name) => join(folder, name));
  buildSync({ entryPoints, bundle: true, platform: "browser", format: "esm", outdir: join(folder, "bundled") });

  const server = createServer(({ url }, response) => {
    const [status, type] = [
      url === "/" || existsSync(join(folder, url)) ? 200 : 404,
      url === "/" ? "html" : "javascript",
    ];
    response.writeHead(status, { "content-type": `text/${type}; charset=utf-8` });
    response.end(url === "/" || status === 404 ? "" : readFileSync(join(folder, url)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch(CHROMIUM);
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  Object.assign(state, { folder, server, browser, page });
});

afterAll(async () => {
  await state.browser?.close();
  state.server?.close();
});

/** Calls the default export of a bundled script in the page. It is text, so that the test runner leaves the import be. */
const inPage = (name, input) =>
  state.page.evaluate(`import("/bundled/${name}").then((module) => module.default(${JSON.stringify(input)}))`);

test("the light packages, bundled, encode and decode in Chromium", async () => {
  expect(await inPage("frames.js")).toMatch(/^37 of 37 words decoded after [1-9]\d+ channel errors/);
});

test("a comparison on two Web Workers has the ids, counts and CSV of the command line, and can be continued", async () => {
  const command = "compare study.yaml --json --csv study.csv".split(" ");
  const expected = JSON.parse(succeed(state.folder, "node", [join(ROOT, "apps/cli/bin/polarweave.js"), ...command]));
  let workers = 0;
  state.page.on("worker", () => workers++);
  await inPage("comparison.js", { minErrors: 20 });
  const { results, stored, csv, table, marks, hasSharedMemory } = await inPage("comparison.js", {});

  const timeless = (value) =>
    JSON.parse(JSON.stringify(value, (key, field) => (key === "seconds" ? undefined : field)));
  const countsOf = ({ curves }) =>
    curves.map(({ id, label, points }) => [id, label, timeless(points.map(({ work }) => work))]);
  expect(countsOf(results)).toEqual(countsOf(expected));
  expect(countsOf(stored)).toEqual(countsOf(expected));
  const counted = (text) => text.split("\n").map((line) => line.split(",").slice(0, 12).join());
  expect(counted(csv)).toEqual(counted(readFileSync(join(state.folder, "study.csv"), "utf8")));
  expect([workers, hasSharedMemory, table.includes("Verdict"), marks > 0]).toEqual([4, false, true, true]);
});
