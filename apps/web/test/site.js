// The built page under a sub-path of a plain static host, in Chromium.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { CHROMIUM } from "@polarweave/tools/chromium";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));
const CLI = fileURLToPath(new URL("../../cli/bin/polarweave.js", import.meta.url));
const SUB_PATH = "/some/where";

export const lacksChromium = !CHROMIUM.executablePath && !process.env.CI;
if (lacksChromium) console.warn("The page's tests are skipped: there is no chromium on the PATH, and no CHROMIUM_BIN.");

export const site = { requests: [], complaints: [] };

beforeAll(async () => {
  if (lacksChromium) return;
  const serve = sirv(DIST);
  site.server = createServer((request, response) => {
    site.requests.push(request.url);
    request.url = request.url.startsWith(`${SUB_PATH}/`) ? request.url.slice(SUB_PATH.length) : "/elsewhere";
    serve(request, response);
  });
  await once(site.server.listen(0, "127.0.0.1"), "listening");
  site.url = `http://127.0.0.1:${site.server.address().port}${SUB_PATH}/`;
  site.browser = await chromium.launch(CHROMIUM);
  site.folder = mkdtempSync(join(tmpdir(), "polarweave-page-"));
});

afterEach(async () => {
  for (const context of site.browser.contexts()) await context.close();
  site.requests.length = 0;
  expect(site.complaints.splice(0)).toEqual([]);
});

afterAll(async () => {
  await site.browser?.close();
  site.server?.close();
  if (site.folder) rmSync(site.folder, { recursive: true });
});

/** Opens the page as a new visitor. A test fails on any error in the console, or any request to another host. */
export async function visit(address = site.url, options = {}) {
  const context = await site.browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.on(
    "request",
    (request) => /^(blob:)?http:\/\/127/.test(request.url()) || site.complaints.push(request.url()),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(60000);
  page.on("pageerror", (error) => site.complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && site.complaints.push(message.text()));
  await page.goto(address);
  await page.getByText("Shared bits", { exact: true }).or(button(page, "Allow this code")).waitFor();
  return page;
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const statusIs = (page, word) => page.getByRole("status").getByText(word).waitFor();

export async function run(page, name = "Run") {
  await button(page, name).click();
  await page.getByRole("status").getByText("Done").or(page.getByRole("alert")).waitFor();
  expect(await page.getByRole("alert").allTextContents()).toEqual([]);
}

/** Presses a button, saves what it gives in the test's folder, and returns the content. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const path = join(site.folder, download.suggestedFilename());
  await download.saveAs(path);
  return readFileSync(path);
}

export const resultsOf = async (page) => JSON.parse(await downloaded(page, "Download results"));

/** Drops a file on the page, and waits for what it says of it. */
export async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  return page.locator(".messages").getByText(name).first().textContent();
}

export const dropExperiment = (page, experiment) => drop(page, "study.json", JSON.stringify(experiment));

export async function edit(page, change) {
  const editor = field(page, "Your interleaver, in TypeScript");
  await editor.focus();
  const source = (await editor.locator(".cm-line").allTextContents()).join("\n");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(change(source));
}

/** Runs the command line that the page shows, in the test's folder. */
export async function runShownCommand(page) {
  const script = `polarweave() { node "$CLI" "$@" --json; }\n${await field(page, "Command line").inputValue()}`;
  const { stdout } = await promisify(execFile)("bash", ["-c", script], {
    cwd: site.folder,
    env: { ...process.env, CLI },
  });
  return JSON.parse(stdout);
}

/** Without times or the record of what ran, and with fractions cut short, since engines differ in the last digit of a power. Counts stay exact. */
export const timeless = (results) =>
  JSON.parse(JSON.stringify(results), (key, value) => {
    if (key === "seconds" || key === "made") return undefined;
    return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(8)) : value;
  });

export const SMALL = { esn0: "-5.5:0.5:-4.5", seed: 7, links: [{ interleaver: "cbi" }, { interleaver: "none" }] };
