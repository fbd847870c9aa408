import { cpSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Library } from "./library.js";

const PACKAGES = resolve(import.meta.dirname, "../../.tools/record/node/node_modules");

const copyOf = (name: string) => (folder: string) => {
  cpSync(join(PACKAGES, name), folder, { recursive: true });
  symlinkSync(PACKAGES, join(folder, "node_modules"));
};

export const libraries: Library[] = [
  {
    name: "minimist 1.2.8",
    prepare: copyOf("minimist"),
    command: "node node_modules/tape/bin/tape 'test/*.js'",
    spec: "arguments.ts.haiku",
    sources: ["index.js"],
  },
  {
    name: "@fastify/merge-json-schemas 1.0.0",
    prepare: copyOf("@fastify/merge-json-schemas"),
    // One process for all the files, where `node --test` would start forty.
    command: `node -e 'for (const name of fs.readdirSync("test")) require("./test/" + name)'`,
    spec: "schemas.ts.haiku",
    sources: ["index.js", "lib/*.js"],
  },
];
