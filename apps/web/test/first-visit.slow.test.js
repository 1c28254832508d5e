import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  button,
  DIST,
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
const factOf = (page, name) => page.locator("dt", { hasText: name }).locator("+ dd").textContent();

describe.skipIf(lacksChromium)("running", () => {
  test("the forms edit a chain, and add a channel interleaver", async () => {
    const page = await visit();
    const links = [{ interleaver: "block:depth=2,unit=1+matrix:columns=5,unit=1" }];
    await dropExperiment(page, { links, ebn0: 3, maxFrames: 100 });
    await field(page, "columns").fill("31");
    await button(page, "More of link 1").click();
    await field(page, "Channel interleaver").selectOption("random");
    await run(page);
    expect((await resultsOf(page)).curves[0].link).toMatchObject({
      interleaver: "block:depth=2,unit=1+matrix:columns=31,unit=1",
      channelInterleaver: "random",
    });
  });

  test("the forms reach other codes, options, channels and prediction", async () => {
    const page = await visit();
    await dropExperiment(page, { links: [{ interleaver: "block" }], predict: true, maxBlocks: 1e5 });
    await field(page, "depth").fill("4");
    await button(page, "More of link 1").click();
    await field(page, "Outer code").selectOption("rs");
    await field(page, "standard").selectOption("dvb");
    await field(page, "Channel").selectOption("bsc");
    await field(page, "Sweep").last().selectOption("p");
    await field(page, "Points").fill("0.19,0.2");
    await run(page);
    const results = await resultsOf(page);
    expect(results.curves[0].link).toMatchObject({
      outer: "rs:standard=dvb",
      interleaver: "block:depth=4",
      channel: "bsc",
    });
    expect(results.curves[0].predictions).toHaveLength(2);
    expect(timeless(results)).toEqual(timeless(await runShownCommand(page)));
  });

  test("a frontier ends in the command line's sentence", async () => {
    const page = await visit();
    await page.getByRole("radio", { name: "Best for a budget" }).check();
    for (const [name, value] of Object.entries({
      "Latency, blocks or time": "8",
      Target: "1e-2",
      "Precision, dB": "0.2",
    }))
      await field(page, name).fill(value);
    await run(page);
    expect(await page.locator(".conclusion").textContent()).toBe((await runShownCommand(page)).conclusion);
    await field(page, "Latency, blocks or time").fill("1");
    await button(page, "Run").click();
    expect(await page.getByRole("alert").textContent()).toMatch(/The least that would do/);
  });
});

describe.skipIf(lacksChromium)("the editor", () => {
  test("an edited interleaver runs beside CBI, and the same with --plugin", async () => {
    const page = await visit();
    await dropExperiment(page, SMALL);
    await edit(page, (source) => source.replace("= 8;", "= 5;").replace('"mine"', '"five"'));
    await expect.poll(() => factOf(page, "Latency"), { timeout: 20000 }).toBe("13 blocks");
    expect(await factOf(page, "Buffer")).toBe("775 bits");
    await button(page, "Add a link").click();
    await field(page, "depth").fill("5");
    await run(page, "Compare it with the others");
    const results = await resultsOf(page);
    const [cbi, , block, five] = results.curves.map(({ points }) => points.map(({ bitErrors }) => bitErrors));
    expect(five).toEqual(block);
    expect(five).not.toEqual(cbi);
    await downloaded(page, "Save five.ts");
    expect(timeless(results)).toEqual(timeless(await runShownCommand(page)));
  });
});

describe.skipIf(lacksChromium)("sharing", () => {
  test("a link restores the set-up, and its code waits to be allowed", async () => {
    const sender = await visit();
    await drop(sender, "hamming.txt", HAMMING);
    await dropExperiment(sender, { ...SMALL, links: [{ interleaver: "mine", outer: "ldpc:file=hamming.txt" }] });
    await edit(sender, (source) => `console.log("started");\n${source.replace("= 8;", "= 9;")}`);
    await run(sender);
    const address = await field(sender, "Link to share").inputValue();

    const reader = await visit();
    let starts = 0;
    reader.on("console", (message) => message.text() === "started" && starts++);
    await reader.clock.install();
    await reader.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      globalThis.sentToWorkers = "";
      Worker.prototype.postMessage = function (request) {
        globalThis.sentToWorkers += JSON.stringify(request);
        post.call(this, request);
      };
    });
    await reader.goto(address);
    await reader.locator(".cm-line", { hasText: "outerWords = 9" }).waitFor();
    await reader.reload();
    await reader.locator(".cm-line", { hasText: "outerWords = 9" }).waitFor();
    await button(reader, "Run").click();
    expect(await reader.getByRole("alert").textContent()).toMatch(/came in a link/);
    await reader.clock.runFor(1000);
    expect(await reader.evaluate("sentToWorkers")).not.toContain("started");
    expect(starts).toBe(0);
    await button(reader, "Allow this code").click();
    await run(reader);
    expect(starts).toBeGreaterThan(0);
    expect(await reader.evaluate("sentToWorkers")).toContain("started");
    expect(timeless(await resultsOf(reader))).toEqual(timeless(await resultsOf(sender)));

    await reader.goto(address.slice(0, -20));
    expect(await reader.getByRole("alert").textContent()).toMatch(/damaged/);
  });

  test("allowed code is held to the page's policy", async () => {
    const page = await visit();
    await edit(page, (source) => `await fetch("${site.url}reached");\n${source}`);
    await page
      .locator(".own .message")
      .getByText(/failed to load: Failed to fetch/)
      .waitFor();
    expect(site.requests.filter((path) => path.includes("reached"))).toEqual([]);
    site.complaints = site.complaints.filter((text) => !text.includes("Content Security Policy"));
  });
});

describe.skipIf(lacksChromium)("dropped files", () => {
  test("a matrix, an order and a permutation are offered for what they are, and run", async () => {
    const page = await visit();
    await dropExperiment(page, { ...SMALL, links: [{}] });
    const order = Array.from({ length: 256 }, (_, i) => i).sort(
      (a, b) => a.toString(2).replaceAll("0", "").length - b.toString(2).replaceAll("0", "").length,
    );
    for (const [name, content, reading] of [
      ["hamming.txt", Buffer.from(`\ufeff${HAMMING.replaceAll("\n", "\r\n")}`, "utf16le"), "an LDPC code"],
      ["order.txt", order.join("\n"), "the inner code's order"],
      ["table.csv", Array.from({ length: 310 }, (_, i) => (i * 7) % 310).join(), "an interleaver"],
    ]) {
      expect(await drop(page, name, content)).toContain(`reads as ${reading}`);
      await page.locator(".files li", { hasText: name }).getByRole("button", { name: reading }).click();
    }
    await run(page);
    const { curves } = await resultsOf(page);
    expect([curves[1].rate, curves[2].link.inner, curves[3].latency]).toEqual([
      4 / 7,
      "polar:n=256,k=64,file=order.txt",
      5,
    ]);
  });

  test("results are shown whole, and a bad file is refused by name and changes nothing", async () => {
    const page = await visit();
    const text = readFileSync(new URL("../../cli/test/fixtures/format-1.results.json", import.meta.url), "utf8");
    await drop(page, "stored.json", text);
    await page.locator(".plot svg").waitFor();
    expect(await drop(page, "cut.json", text.slice(0, -99))).toMatch(/^cut.json: it is damaged/);
    expect(await drop(page, "bad.alist", "7 3\n3 4\n1 x")).toMatch(/^bad.alist: /);
    expect(await drop(page, "photo.png", Buffer.from([137, 80, 0, 0, 0, 13, 0, 0]))).toMatch(/not a text file/);
    expect(await drop(page, "typo.yaml", "links:\n  - interlever: cbi")).toMatch(
      /line 2: .*Did you mean "interleaver"/,
    );
    expect(await page.locator(".files h4").allTextContents()).toEqual(["stored.json"]);
    expect(await resultsOf(page)).toEqual(JSON.parse(text));
  });
});

describe.skipIf(lacksChromium)("access", () => {
  test("Tab reaches every control, through the editor, and Enter runs", async () => {
    const page = await visit();
    await field(page, "Target").fill("0.05");
    await page.getByRole("link", { name: "Set-up" }).focus();
    const reached = [];
    while (reached.at(-1) !== "Link to share" && reached.length < 100) {
      await page.keyboard.press("Tab");
      reached.push(
        await page.evaluate(
          "((at) => at.ariaLabel ?? (at.labels?.[0] ?? at).textContent)(document.activeElement.shadowRoot?.activeElement ?? document.activeElement)",
        ),
      );
      if (reached.at(-1) !== "Run") continue;
      await page.keyboard.press("Enter");
      await statusIs(page, "Done");
    }
    expect(reached).toEqual(
      expect.arrayContaining([
        "Compare links",
        "Interleaver",
        "depth",
        "Open files…",
        "Your interleaver, in TypeScript",
        "Download results",
        "Link to share",
      ]),
    );
  });

  test("all that a first visit loads is under 600 kB compressed", async () => {
    const page = await visit();
    await page.locator(".cm-line").first().waitFor();
    const names = new Set(site.requests.map((path) => path.split("/").at(-1) || "index.html"));
    expect([...names].reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name))).length, 0)).toBeLessThan(
      600e3,
    );
  });
});
