#!/usr/bin/env node
/** Becomes `dist/haiku.js`. It turns the code cache on before it loads the rest. */
import { existsSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { enableCodeCache } from "../src/support/code-cache.js";

const FULL_HELP_WIDTH = 110;

const chunks = join(__dirname, "chunks") + sep;
const playwright = join(__dirname, "vendor", "playwright-core") + sep;
const help = join(__dirname, "help.txt");
const args = process.argv.slice(2);
const helpWidth = Math.min(FULL_HELP_WIDTH, process.stdout.columns || FULL_HELP_WIDTH);

// The bundler saves the help as yargs lays it out at full width, so that yargs need not be loaded for it.
if (args.join() === "--help" && helpWidth === FULL_HELP_WIDTH && existsSync(help)) {
  process.stdout.write(readFileSync(help));
} else {
  enableCodeCache((file) => file.startsWith(chunks) || (file.startsWith(playwright) && file.endsWith("Bundle.js")));
  void import("./main.js").then(({ main }) => main(args, helpWidth));
}
