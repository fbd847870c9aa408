import { cpSync } from "node:fs";
import { resolve } from "node:path";
import type { Library } from "./library.js";

const VENDOR = resolve(import.meta.dirname, "../../.tools/rust/vendor");

export const libraries: Library[] = Object.entries({ heck: "0.5.0", strsim: "0.11.1", shlex: "1.3.0" }).map(
  ([name, version]) => ({
    name: `${name} ${version}`,
    prepare: (folder) => cpSync(resolve(VENDOR, name), folder, { recursive: true }),
    command: "cargo test --tests",
    spec: `${name}.rs.haiku`,
    sources: ["src/*.rs"],
    build: "cargo test --tests --no-run",
  }),
);
