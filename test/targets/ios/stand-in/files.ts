import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";

/** The content of every file under a folder, to search for what must be in none. */
export function readEverything(folder: string) {
  return globSync("**", { cwd: folder, dot: true, absolute: true })
    .map((file) => readFileSync(file, "latin1"))
    .join("\n");
}
