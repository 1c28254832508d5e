import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import {
  button,
  downloaded,
  drop,
  dropExperiment,
  edit,
  field,
  lacksChromium,
  resultsOf,
  run,
  runShownCommand,
  SMALL,
  site,
  statusIs,
  timeless,
  visit,
} from "./site.js";

const HAMMING = "1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n";
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const factOf = (page, name) => page.locator("dt", { hasText: name }).locator("+ dd").textContent();

describe.skipIf(lacksChromium)("running", () => {
  test("a preset that is stopped, reloaded and continued has the results of the command line", async () => {
    const page = await visit(`${site.url}#preset=quick`);
    await field(page, "Target").fill("1e-4");
    await field(page, "Precision, dB").fill("0.05");
    // Until the reload only the first tasks are handed out, so the run cannot end before it is stopped.
    await page.workers()[0].evaluate(() => {
      const post = Worker.prototype.postMessage;
      let tasks = 0;
      Worker.prototype.postMessage = function (request) {
        if (!request.blueprint && request.batches) tasks++;
        if (tasks <= 12) post.call(this, request);
      };
    });
    await button(page, "Run").click();
    await page.locator(".plot svg").waitFor();
    await button(page, "Stop").click();
    await statusIs(page, "Stopped");
    const part = await resultsOf(page);
    await page.reload();
    await statusIs(page, "Stopped");
    expect(await resultsOf(page)).toEqual(part);
    await run(page, "Continue");
    const whole = await resultsOf(page);
    expect(timeless(whole)).not.toEqual(timeless(part));
    expect(timeless(whole)).toEqual(timeless(await runShownCommand(page)));
    expect(await page.locator(".need strong").allTextContents()).toEqual(
      whole.curves.map(({ verdict }) => `${verdict.ebn0.toFixed(2)} dB`),
    );
  });
});

describe.skipIf(lacksChromium)("the editor", () => {
  test("mistakes point to their line, and an endless loop is stopped", async () => {
    const page = await visit();
    const says = (pattern) => page.locator(".own .message").getByText(pattern).waitFor();
    await edit(page, (source) => source.replace("= 8;", "= = 8;"));
    await says(/^Line 8: Unexpected token/);
    await edit(page, (source) => source.replace("= = 8;", "= 8;").replace("i % outerWords", "i % missing"));
    await says(/^Line 15: .*missing is not defined/);
    await page.locator(".cm-lintRange-error").first().waitFor();
    await edit(page, (source) => source.replace("i % missing", "0"));
    await says(/is sent twice/);
    await edit(page, (source) => source.replace("word = 0", "word = i % outerWords").replace("i++", "i += 0"));
    await says(/endless loop/);
    await field(page, "Interleaver").first().selectOption("mine");
    await button(page, "Run").click();
    await button(page, "Stop").click();
    await statusIs(page, "Ready");
    await edit(page, (source) => source.replace("i += 0", "i++").replace("= 8;", "= 2;"));
    await expect.poll(() => factOf(page, "Latency"), { timeout: 20000 }).toBe("5 blocks");
  });
});

describe.skipIf(lacksChromium)("sharing", () => {
  test("code that was declined cannot be undone back in, and each step back restores the reader's own", async () => {
    const [sender, reader] = [await visit(), await visit()];
    await edit(sender, (source) => `// theirs\n${source}`);
    await edit(reader, (source) => `// ours\n${source}`);
    await reader.goto(await field(sender, "Link to share").inputValue());
    await reader.locator(".cm-line", { hasText: "// theirs" }).waitFor();
    for (const name of ["paper", "ccsds"]) await field(reader, "Preset").selectOption(name);
    for (let step = 0; step < 3; step++) await button(reader, "Back to the one before").click();
    await field(reader, "Your interleaver, in TypeScript").press("ControlOrMeta+z");
    expect(await reader.locator(".cm-line").first().textContent()).toBe("// ours");
  });

  test("a duplicated tab keeps its work apart", async () => {
    const first = await visit();
    await field(first, "Target").fill("0.011");
    const [copy] = await Promise.all([first.waitForEvent("popup"), first.evaluate("void open(location.href)")]);
    expect(await field(copy, "Target").inputValue()).toBe("0.011");
    await field(copy, "Target").fill("0.022");
    await first.reload();
    expect(await field(first, "Target").inputValue()).toBe("0.011");
  });

  test("a hostile label stays text, on the page, in the files and in the shell", async () => {
    const label = `=<img src=x onerror="alert(1)"></text><script>alert(2)</script>'$(exit 1)'`;
    const page = await visit();
    await dropExperiment(page, { ...SMALL, title: label, links: [{ interleaver: "cbi", label }] });
    await run(page);
    expect((await page.locator(".links h3").textContent()).trim()).toBe(label);
    expect(await page.locator("main img, main script").count()).toBe(0);
    const svg = String(await downloaded(page, "Download SVG"));
    expect([svg.includes("&lt;img"), /<img|<script/.test(svg)]).toEqual([true, false]);
    expect(String(await downloaded(page, "Download CSV")).split("\n")[1]).toMatch(/^"'=<img/);
    expect((await downloaded(page, "Download PNG")).subarray(1, 4).toString()).toBe("PNG");
    expect((await runShownCommand(page)).curves[0].label).toBe(label);
  });
});

describe.skipIf(lacksChromium)("dropped files", () => {
  test("a file is found without its folder, and another of the same size outdates the results", async () => {
    const page = await visit();
    await dropExperiment(page, { ebn0: 2, links: [{ code: "ldpc:file=codes/h.txt" }] });
    await drop(page, "h.txt", HAMMING);
    await run(page);
    await drop(page, "h.txt", HAMMING.replace("1 1 0 1", "1 1 1 0"));
    await statusIs(page, "Ready");
  });
});

describe.skipIf(lacksChromium)("access", () => {
  test.each([
    [1440, "light"],
    [390, "dark"],
  ])("at %d pixels in the %s theme, axe finds nothing and nothing overflows", async (width, colorScheme) => {
    const page = await visit(site.url, { viewport: { width, height: 900 }, colorScheme });
    await dropExperiment(page, SMALL);
    await run(page);
    await button(page, "More of link 1").click();
    await page.getByText("All the counts").click();
    await page.evaluate(AXE);
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
  });
});
