// What goes into dist beside the code: the one font of the plots, and the licences of all that is compiled in.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FONTS = "node_modules/dejavu-fonts-ttf";

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), "utf8") : `${license} licence. ${author?.name ?? author ?? ""}`;
  return `${name} ${version}\n\n${text.trim()}\n`;
}

/** A plugin for esbuild. */
export const shipWithBundle = {
  name: "ship-with-bundle",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      if (!metafile) return;
      const folders = Object.keys(metafile.inputs).flatMap(
        (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
      );
      mkdirSync("dist", { recursive: true });
      writeFileSync("dist/NOTICES.txt", [...new Set(folders)].map(noticeOf).join("\n-----\n\n"));
      // This package reads its table from beside its code.
      const unicode = folders.find((folder) => folder.endsWith("/unicode-properties"));
      copyFileSync(join(unicode, "data.trie"), "dist/data.trie");
      copyFileSync(join(FONTS, "ttf/DejaVuSans.ttf"), "dist/DejaVuSans.ttf");
      copyFileSync(join(FONTS, "LICENSE"), "dist/DejaVuSans.NOTICE.txt");
    });
  },
};
