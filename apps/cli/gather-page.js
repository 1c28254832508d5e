// Packing runs this, to put the built page in the package.
import { cpSync, existsSync, rmSync } from "node:fs";

const [built, packed] = ["../web/dist", "page"].map((path) => new URL(path, import.meta.url));
if (!existsSync(built)) throw new Error('The page is not built. Run "npm run build" before packing.');
rmSync(packed, { recursive: true, force: true });
cpSync(built, packed, { recursive: true });
