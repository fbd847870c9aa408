import { posix } from "node:path";
import type { RunResult, SpecResult } from "../engine/run/result.js";

/** Every heal that was written, for `git apply` at the top of the repository. Empty when there is none. */
export function patchOf({ specs, job }: RunResult): string {
  return [...new Set(specs.map((spec) => patchOfSpec(spec, spec.directory ?? job?.directory ?? ".")))].join("");
}

export function patchOfSpec({ patch = "", artifact }: SpecResult, directory: string): string {
  if (!artifact) return patch;
  const path = posix.join(directory, artifact.path);
  const headers = new Map([
    [`--- a/${artifact.path}`, `--- a/${path}`],
    [`+++ b/${artifact.path}`, `+++ b/${path}`],
  ]);
  return patch
    .split("\n")
    .map((line) => headers.get(line) ?? line)
    .join("\n");
}
