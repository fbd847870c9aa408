import { cpSync } from "node:fs";
import { resolve } from "node:path";
import type { Library } from "./library.js";

const moduleOf = (folder: string, name: string, sources: string[]): Library => ({
  name,
  prepare: (copy) => cpSync(resolve(import.meta.dirname, "../../.tools/go", folder), copy, { recursive: true }),
  command: "go test -count=1 ./...",
  spec: "recorded.go.haiku",
  sources,
  build: "go build ./...",
});

export const libraries: Library[] = [
  moduleOf("semver", "Masterminds/semver 3.2.1", ["*.go"]),
  moduleOf("humanize", "dustin/go-humanize 1.0.1", ["**/*.go"]),
];
