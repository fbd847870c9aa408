/** Chooses the tests of `npm run test:quick` by what they import, so that there is no list to keep up. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { readImports } from "./layers.js";

/** Every way that a test has to start a program: the built command, a browser or a toolchain. */
const STARTS_PROGRAMS = new Set(["execa", "node:child_process", "src/targets/web/browser.ts"]);

/** The test files that load nothing that starts a program, directly or through other files. */
export function findQuickTests(root: string): string[] {
  const startsPrograms = (file: string, seen: Set<string>): boolean => {
    if (STARTS_PROGRAMS.has(file)) return true;
    if (seen.has(file) || !file.endsWith(".ts") || !existsSync(join(root, file))) return false;
    seen.add(file);
    const imports = readImports(file, readFileSync(join(root, file), "utf8"));
    return imports.some((imported) => imported.eager && startsPrograms(imported.file ?? imported.specifier, seen));
  };
  const tests = globSync("test/**/*.test.ts", { cwd: root, ignore: ["**/fixtures/**"] });
  return tests.filter((test) => !startsPrograms(test, new Set())).sort();
}
