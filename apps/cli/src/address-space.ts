// V8 reserves 10 GiB of addresses around each WebAssembly memory, to check its bounds for free. Under `ulimit -v`, as
// on many clusters, that fails. A flag turns it off, but only as Node starts.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

const FLAG = "--disable-wasm-trap-handler";
const RELAUNCHED = "POLARWEAVE_RELAUNCHED";

function hasAddressLimit(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync("/proc/self/limits", "utf8"));
  } catch {
    return false;
  }
}

/** Runs this command again in a process that has the flag, if it needs one. That process then does all the work. */
export function relaunchIfCramped(): boolean {
  if (process.env[RELAUNCHED]) {
    // If the first process is killed outright, this one must not run on unseen.
    process.once("disconnect", () => process.kill(process.pid, "SIGKILL")).channel?.unref();
    return false;
  }
  if (!hasAddressLimit()) return false;
  const child = spawn(process.execPath, [...process.execArgv, FLAG, ...process.argv.slice(1)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    // The C library would reserve 64 MiB more for each thread.
    env: { MALLOC_ARENA_MAX: "2", ...process.env, [RELAUNCHED]: "1" },
  });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exit(code);
  });
  return true;
}
