/** What the `go` command of the user's line will work with. */
import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { promisify } from "node:util";
import type { ProbeRequest } from "../../../engine/backend/record/probe.js";
import { HaikuError, messageOf } from "../../../support/errors.js";
import { INSTALL_HINT } from "../module.js";

export interface Toolchain {
  /** Where `go` runs, which `cd` or `-C` may have changed. */
  folder: string;
  root: string;
  moduleCache: string;
  /** GOFLAGS, from the environment or from `go env -w`. */
  flags: string;
  /** The module, or all those of the workspace. */
  modules: { folder: string; path: string }[];
}

export async function findToolchain(request: ProbeRequest): Promise<Toolchain> {
  const { words, cwd } = request;
  const moves = words.flatMap((word, index) =>
    word === "-C" || (word === "cd" && index < words.indexOf("go")) ? (words[index + 1] ?? []) : [],
  );
  const folder = resolve(cwd, ...moves);
  const ask = (...args: string[]): Promise<string[]> => askGo(args, folder, request);
  const [[root = "", moduleCache = "", flags = ""], listed] = await Promise.all([
    ask("env", "GOROOT", "GOMODCACHE", "GOFLAGS"),
    ask("list", "-m", "-f", "{{.Dir}}\t{{.Path}}"),
  ]);
  const modules = listed.flatMap((line) => {
    const [moduleFolder, path] = line.split("\t");
    return moduleFolder && path ? { folder: moduleFolder, path } : [];
  });
  if (modules.length === 0) {
    throw new HaikuError("usage", `There is no go.mod in ${folder} or above it.`, {
      hint: "Record from within a Go module, or make one with `go mod init`.",
    });
  }
  return { folder, root, moduleCache, flags, modules };
}

async function askGo(args: string[], cwd: string, { words, env, signal }: ProbeRequest): Promise<string[]> {
  const go = words.find((word) => /\/go$/.test(word) && word === words[0]) ?? "go";
  const assigned = words.flatMap((word) => (/^GO\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []));
  try {
    const options = { cwd, env: { ...env, ...Object.fromEntries(assigned), PWD: cwd }, signal };
    return (await promisify(execFile)(go, args, options)).stdout.split(/\r?\n/);
  } catch (cause) {
    const { code, stderr } = cause as { code?: unknown; stderr?: string };
    throw new HaikuError("usage", `\`go ${args[0]}\` failed in ${cwd}: ${stderr?.trim() || messageOf(cause)}`, {
      hint: code === "ENOENT" ? INSTALL_HINT : undefined,
      cause,
    });
  }
}
