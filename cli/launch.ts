/** Becomes `dist/haiku.js`, which is built apart from the bundle so that the bundle can load through the code cache. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { enableCodeCache } from "../src/support/code-cache.js";
import { FULL_HELP_WIDTH, helpWidth } from "./help-width.js";

const playwright = join(__dirname, "vendor", "playwright-core") + sep;
const help = join(__dirname, "help.txt");

// The bundler keeps the help as yargs lays it out at full width, which spares loading yargs for it.
if (process.argv.slice(2).join() === "--help" && helpWidth() === FULL_HELP_WIDTH && existsSync(help)) {
  process.stdout.write(readFileSync(help));
} else {
  enableCodeCache((file) => dirname(file) === __dirname || (file.startsWith(playwright) && file.endsWith("Bundle.js")));
  void (createRequire(__filename)("./index.js") as typeof import("./entry.js")).runCli();
}
