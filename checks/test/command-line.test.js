import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CHROMIUM } from "@polarweave/tools/chromium";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { LIBRARIES, projectWith, ROOT, succeed, tarball, USER_ENV } from "./outside.js";

/** The verdicts that the served page reaches. */
async function verdictsOnPage(program, cwd) {
  const server = spawn(program, ["web", "--port", "0"], { cwd, env: USER_ENV });
  const browser = await chromium.launch(CHROMIUM);
  onTestFinished(() => Promise.all([server.kill(), browser.close()]));
  const [address] = await once(server.stdout, "data");
  expect(String(address)).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const page = await browser.newPage();
  await page.goto(`${String(address).trim()}#preset=quick`);
  await page.getByLabel("Target", { exact: true }).fill("0.01");
  await page.getByRole("button", { name: "Run" }).click();
  await page.getByRole("status").getByText("Done").waitFor({ timeout: 120000 });
  return page.locator(".need strong").allTextContents();
}

test.each([
  ["the tarballs", () => [...LIBRARIES, "cli"].map(tarball)],
  ["the tarballs without the cluster", () => [...LIBRARIES.filter((name) => name !== "cluster"), "cli"].map(tarball)],
  ["a git URL, which has the last commit", () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`]],
])(
  "installed from %s, it compares a lone .ts plugin with cbi on two threads, plots, and serves the page",
  async (_, packages) => {
    const program = join(projectWith(...packages()), "node_modules/.bin/polarweave");
    const folder = projectWith();
    copyFileSync(join(ROOT, "examples/plugins/round-robin.ts"), join(folder, "round-robin.ts"));
    const links = "--interleaver cbi --interleaver round-robin --interleaver block:depth=8";
    const command = `compare --plugin round-robin.ts ${links} --esn0 -5:0.5:-4 --threads 2 --json --plot plot.png`;
    const { curves } = JSON.parse(succeed(folder, program, command.split(" ")));
    const [cbi, plugin, block] = curves.map(({ points }) => points.map(({ bitErrors }) => bitErrors));
    expect(plugin).toEqual(block);
    expect(plugin).not.toEqual(cbi);
    expect(readFileSync(join(folder, "plot.png")).length).toBeGreaterThan(20000);
    expect(await verdictsOnPage(program, folder)).toEqual(Array(4).fill(expect.stringMatching(/^[45]\.\d\d dB$/)));
  },
);
