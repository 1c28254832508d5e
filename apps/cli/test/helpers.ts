import { spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import algebraic from "@polarweave/algebraic";
import channels from "@polarweave/channels";
import convolutional from "@polarweave/convolutional";
import core from "@polarweave/core";
import interleavers from "@polarweave/interleavers";
import ldpc from "@polarweave/ldpc";
import polar from "@polarweave/polar";
import { afterAll, expect, vi } from "vitest";

export { PAPER_INNER } from "@polarweave/report/internal";

/** As objects they run in the calling thread, which spares a short run the start of its threads. */
export const PLUGINS = [...core, ...polar, ...ldpc, ...algebraic, ...convolutional, ...interleavers, ...channels];

export const BIN = fileURLToPath(new URL("../bin/polarweave.js", import.meta.url));

/** A folder of its own for a test file, and the command line run in it. Whatever still runs at the end is killed. */
export function sandbox() {
  const folder = mkdtempSync(join(tmpdir(), "polarweave-"));
  const running = new Set();
  afterAll(() => {
    for (const child of running) child.kill("SIGKILL");
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });
  const path = (name) => join(folder, name);

  /** `command` is split at spaces, and `more` are further arguments. */
  function start(command, more = [], env = {}) {
    const child = spawn(process.execPath, [BIN, ...command.split(" "), ...more], {
      cwd: folder,
      env: { ...process.env, ...env },
    });
    const output = { stdout: "", stderr: "" };
    for (const name of Object.keys(output)) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    running.add(child);
    const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...output })));
    return { child, output, ended };
  }

  let holds = 0;
  /** With these arguments and this environment, each thread stalls after so many tasks, until it is released. */
  function hold(tasks) {
    const gate = path(`released-${holds++}`);
    return {
      args: ["--plugin", fileURLToPath(new URL("./fixtures/hold.mjs", import.meta.url))],
      env: { HOLD_AFTER: String(tasks), HOLD_UNTIL: gate },
      release: () => writeFileSync(gate, ""),
    };
  }

  return {
    path,
    hold,
    copyFixtures: () => cpSync(fileURLToPath(new URL("./fixtures", import.meta.url)), folder, { recursive: true }),
    start,
    run: (...args) => start(...args).ended,
    async json(command, ...rest) {
      const { status, stdout, stderr } = await start(`${command} --json`, ...rest).ended;
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    read: (name) => readFileSync(path(name), "utf8"),
    write(name, content) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
  };
}

export const countsOf = ({ curves }) =>
  curves.map(({ points }) =>
    points.map((point) => [point.periods, point.failedPeriods, point.frameErrors, point.bitErrors, point.berInterval]),
  );

export const until = (holds) => vi.waitUntil(holds, { timeout: 60000, interval: 20 });

/** Q(x) by Simpson's rule. */
export function gaussianTail(x) {
  const [steps, width] = [2000, 0.005];
  const weight = (i) => (i === 0 || i === steps ? 1 : 2 + 2 * (i % 2));
  const terms = Array.from({ length: steps + 1 }, (_, i) => weight(i) * Math.exp(-((x + i * width) ** 2) / 2));
  return (terms.reduce((a, b) => a + b) * width) / (3 * Math.sqrt(2 * Math.PI));
}

/** The chance of more than t successes in n trials. */
export function binomialTail(n, p, t) {
  let [term, above] = [(1 - p) ** n, 0];
  for (let i = 1; i <= n; i++) {
    term *= ((n - i + 1) * p) / (i * (1 - p));
    if (i > t) above += term;
  }
  return above;
}

/** The bit error rate of BPSK on AWGN. */
export const bpskErrors = (esn0) => gaussianTail(Math.sqrt(2 * 10 ** (esn0 / 10)));

/** Where a monotonic function takes a value. */
export function solve(f, value, from, to) {
  let [a, b] = [from, to];
  for (let i = 0; i < 50; i++) [a, b] = f((a + b) / 2) > value === f(a) > value ? [(a + b) / 2, b] : [a, (a + b) / 2];
  return a;
}

export const covers = ([low, high], truth) => low <= truth && truth <= high;
