/** Fails when an import points up or sideways, or when files import each other in a circle. */
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { findLayerFaults } from "./layers.js";

const files = globSync("{cli,src}/**/*.ts", { ignore: ["**/assets/**"] });
const faults = findLayerFaults(new Map(files.sort().map((file) => [file, readFileSync(file, "utf8")])));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
