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
