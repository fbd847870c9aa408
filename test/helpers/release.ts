import { cpSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { distDir, repoRoot } from "./run-haiku.js";

/** Copies the files of a release into `dir`, and gives `dir`. */
export function copyRelease(dir: string): string {
  for (const name of ["package.json", "action.yml", "docs", "LICENSE"]) {
    cpSync(join(repoRoot, name), join(dir, name), { recursive: true });
  }
  cpSync(distDir, join(dir, "dist"), { recursive: true, dereference: true });
  return dir;
}

/** Gives the tarball's path. */
export async function pack(cwd: string): Promise<string> {
  return join(cwd, (await execa("npm", ["pack", "--silent"], { cwd })).stdout);
}
