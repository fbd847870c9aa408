/** Becomes `dist/haiku.js`, which is built apart from the bundle so that the bundle can load through the code cache. */
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { enableCodeCache } from "../src/support/code-cache.js";

const playwright = join(__dirname, "vendor", "playwright-core") + sep;
enableCodeCache((file) => dirname(file) === __dirname || (file.startsWith(playwright) && file.endsWith("Bundle.js")));
void (createRequire(__filename)("./index.js") as typeof import("./entry.js")).runCli();
