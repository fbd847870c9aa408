/**
 * Cargo builds only what a manifest or a `mod` line names, and Haiku edits neither. So it builds a shadow of the
 * workspace: links to the user's files, and changed copies of the few that must name a test.
 */

import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stringify } from "smol-toml";
import { sha256 } from "../../engine/artifact/header.js";
import type { RunContext } from "../../engine/run/target.js";
import { systemCode } from "../../support/errors.js";
import { dependencyEntries, isWithin, type Manifest, membersOf, readManifest } from "./manifest.js";

/** By the path of the user's file: what the shadow has in its place. `null` leaves it out. */
export type Changes = Map<string, string | Buffer | null>;

export interface Shadow {
  workspace: string;
  /** Holds all of the below. */
  folder: string;
  /** Stands for the workspace's folder. */
  tree: string;
  /** Its own target folder: in the user's, the two builds would take each other's output for their own. */
  build: string;
}

export function shadowOf(workspace: string, env: NodeJS.ProcessEnv): Shadow {
  const shared = env.CARGO_TARGET_DIR;
  const key = sha256(workspace).slice(0, 8);
  const folder = shared
    ? join(resolve(shared), "haiku", `${basename(workspace)}-${key}`)
    : join(workspace, "target", "haiku");
  return { workspace, folder, tree: join(folder, "tree"), build: join(folder, "build") };
}

/** Two runs in one workspace take turns, or one would build the other's tests. */
export async function withShadow<T>(
  shadow: Shadow,
  context: Pick<RunContext, "log" | "signal">,
  use: () => Promise<T>,
): Promise<T> {
  const lock = join(shadow.folder, "lock");
  writeIfChanged(join(shadow.folder, ".gitignore"), "*\n");
  for (let waited = false; !tryLock(lock); waited = true) {
    if (!waited) context.log(`Waiting for another run of Haiku to release ${lock}`);
    await sleep(100, undefined, { signal: context.signal });
  }
  try {
    return await use();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** `edit` may change the manifest of the package in `folder`, and tells whether it did. */
export function syncShadow(
  shadow: Shadow,
  files: Changes,
  edit: (folder: string, manifest: Manifest) => boolean,
): void {
  const { workspace } = shadow;
  const changes: Changes = new Map(files);
  const folders = new Set([workspace, ...membersOf(workspace)]);
  for (const folder of folders) {
    const manifest = isWithin(workspace, folder) ? readManifest(folder) : undefined;
    if (!manifest) continue;
    let isChanged = edit(folder, manifest);
    for (const entry of dependencyEntries(manifest)) {
      if (entry.path === undefined) continue;
      const path = resolve(folder, entry.path);
      if (isWithin(workspace, path)) folders.add(path);
      else [entry.path, isChanged] = [path, true];
    }
    if (isChanged) changes.set(join(folder, "Cargo.toml"), stringify(manifest));
  }
  // A copy, since Cargo may update it. Where the user has none, the shadow keeps the one that Cargo made.
  const lockFile = [workspace, shadow.tree]
    .map((folder) => join(folder, "Cargo.lock"))
    .find((path) => existsSync(path));
  if (lockFile) changes.set(join(workspace, "Cargo.lock"), readFileSync(lockFile));
  changes.set(join(workspace, "target"), null);
  mirror(workspace, shadow.tree, changes);
}

/** Cargo rebuilds whatever has a newer time, even with the same bytes. */
export function writeIfChanged(path: string, content: string | Buffer): void {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function mirror(source: string, copy: string, changes: Changes): void {
  mkdirSync(copy, { recursive: true });
  const changed = [...changes.keys()];
  const added = changed.filter((path) => dirname(path) === source).map((path) => basename(path));
  const names = new Set([...readdirSync(source), ...added].filter((name) => changes.get(join(source, name)) !== null));
  for (const name of readdirSync(copy)) if (!names.has(name)) rmSync(join(copy, name), { recursive: true });
  for (const name of names) {
    const [from, to] = [join(source, name), join(copy, name)];
    const content = changes.get(from);
    const isOwn = content !== undefined || changed.some((path) => path.startsWith(from + sep));
    const existing = lstatSync(to, { throwIfNoEntry: false });
    if (!isOwn && existing?.isSymbolicLink() && readlinkSync(to) === from) continue;
    // Writing through a link would change the user's file.
    if (existing && (!isOwn || existing.isSymbolicLink())) rmSync(to, { recursive: true });
    if (!isOwn) symlinkSync(from, to);
    else if (content === undefined) mirror(from, to, changes);
    else writeIfChanged(to, content ?? "");
  }
}

function tryLock(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (systemCode(error) !== "EEXIST") throw error;
  }
  try {
    const holder = Number(readFileSync(lock, "utf8"));
    const ageMs = Date.now() - lstatSync(lock).mtimeMs;
    // A lock with this process's id is another call's, unless it is older than the process: ids repeat in containers.
    const isAbandoned = holder === process.pid ? ageMs > process.uptime() * 1000 : !(holder > 0) && ageMs > 5000;
    if (isAbandoned) rmSync(lock, { force: true });
    else if (holder > 0) process.kill(holder, 0);
  } catch (error) {
    if (systemCode(error) === "ESRCH") rmSync(lock, { force: true });
  }
  return false;
}
