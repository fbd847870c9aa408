/** Brings the generated parts of the manual up to date. */
import { readFileSync, writeFileSync } from "node:fs";
import { fillRegions } from "./cli-reference.js";

const page = new URL("../docs/cli.md", import.meta.url);
writeFileSync(page, fillRegions(readFileSync(page, "utf8")));
