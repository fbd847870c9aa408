import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Library } from "./library.js";

const copyOf = (name: string) => (folder: string) =>
  cpSync(resolve(import.meta.dirname, "../../.tools/record", name), folder, { recursive: true });

export const libraries: Library[] = [
  {
    name: "inflection 0.5.1",
    prepare: copyOf("inflection"),
    command: "pytest -q test_inflection.py",
    spec: "words.py.haiku",
    sources: ["inflection/*.py"],
  },
  {
    name: "semver 3.0.4",
    prepare(folder) {
      copyOf("semver")(folder);
      // Its settings need pytest-cov.
      writeFileSync(join(folder, ".pytest.ini"), "[pytest]\npythonpath = src tests\n");
    },
    command: "pytest -q --disable-warnings tests",
    spec: "versions.py.haiku",
    sources: ["src/semver/version.py"],
  },
];
