/** Where Go code lives: modules and workspaces. */
import { join, relative, sep } from "node:path";
import { findFolderWith } from "../../engine/backend/sources.js";
import { readUserText } from "../../support/files.js";

export interface GoModule {
  folder: string;
  path: string;
  /** The 22 of `go 1.22`. */
  minorVersion: number;
}

export const INSTALL_HINT = "Install Go from https://go.dev/dl, or add actions/setup-go to the workflow.";
export const NO_MODULE = {
  message: "There is no go.mod in this file's folder or above it.",
  hint: "Move the spec into a Go module, or make one with `go mod init`.",
};

export function findModule(from: string): GoModule | undefined {
  const folder = findFolderWith(from, ["go.mod"]);
  if (!folder) return undefined;
  const text = readUserText(join(folder, "go.mod"));
  const path = /^\s*module[\s("]+([^\s")]+)/m.exec(text)?.[1] ?? "";
  // The go command assumes 1.16 for a module that does not say.
  return { folder, path, minorVersion: Number(/^\s*go\s+1\.(\d+)/m.exec(text)?.[1] ?? 16) };
}

/** The folder from which one `go test` reaches the most packages: the workspace's, or else the module's. */
export function findBuildRoot(from: string, env: Record<string, string | undefined>): string | undefined {
  const module = findFolderWith(from, ["go.mod"]);
  return module && !env.GOWORK ? (findFolderWith(module, ["go.work"]) ?? module) : module;
}

export function importPathOf(folder: string): string | undefined {
  const module = findModule(folder);
  return module && [module.path, ...relative(module.folder, folder).split(sep)].filter(Boolean).join("/");
}
