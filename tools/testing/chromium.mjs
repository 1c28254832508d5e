import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));

/** How Playwright is to launch the system's Chromium. `executablePath` is undefined if there is none. */
export const CHROMIUM = {
  executablePath: process.env.CHROMIUM_BIN ?? onPath.find(existsSync),
  args: ["gpu", "quic", "background-networking", "component-update", "sync"].map((feature) => `--disable-${feature}`),
};
