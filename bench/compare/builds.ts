/** Getting a released build, and running either build. */
import { mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { root } from "../timing.js";

/** Each is a `dist/` folder. */
export interface Builds {
  released: string;
  current: string;
}

/** Writes the commit's whole tree into `dir`, since its docs and fixtures are known to suit its build. */
export async function extractRelease(commit: string, dir: string): Promise<string> {
  mkdirSync(dir, { recursive: true });
  const archive = `${dir}.tar`;
  await execa("git", ["archive", "--output", archive, commit], { cwd: root });
  await execa("tar", ["-xf", archive, "-C", dir]);
  return dir;
}

/** What a command prints with `--json`, whatever its exit code. */
export async function runForJson<T>(build: string, cwd: string, args: readonly string[]): Promise<T> {
  const env = { HAIKU_DIST_DIR: build, PATH: join(root, ".tools/python/bin") + delimiter + process.env.PATH };
  const command = [join(build, "haiku.js"), ...args, "--json", "--no-model"];
  const { stdout, stderr } = await execa(process.execPath, command, { cwd, env, reject: false });
  try {
    return JSON.parse(stdout) as T;
  } catch {
    throw new Error(`${command.join(" ")} printed no JSON:\n${stderr}`);
  }
}
