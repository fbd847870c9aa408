import { randomUUID } from "node:crypto";
import { accessSync, constants, existsSync, readFileSync, statSync } from "node:fs";
import { mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { decodeText } from "./decode.js";
import { HaikuError, hintForSystemError, messageOf, systemCode } from "./errors.js";

const MEGABYTE = 1024 * 1024;

/** A path as users see it and as results hold it: relative, with forward slashes. */
export function displayPath(path: string, cwd: string = process.cwd()): string {
  return relative(cwd, path).split(sep).join("/") || ".";
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Reads a file that a person wrote, however it was saved. See `decodeText`. */
export function readUserText(path: string, { maxMegabytes = 5, shownAs = displayPath(path) } = {}): string {
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= maxMegabytes * MEGABYTE) bytes = readFileSync(path);
  } catch (cause) {
    const reason = systemCode(cause) === "ENOENT" ? "there is no such file" : messageOf(cause);
    throw new HaikuError("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
  }
  if (bytes) return decodeText(bytes, shownAs);
  throw new HaikuError("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
    hint: "Split it into smaller files.",
  });
}

/** Readers see the old file or the new one, never a part. Missing folders are made. */
export async function writeAtomic(
  path: string,
  content: string | Buffer,
  options: { mode?: number } = {},
): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await replaceFile(await realpath(path).catch(() => path), content, options.mode);
  } catch (cause) {
    const hint = hintForSystemError(cause);
    throw new HaikuError("io", `Cannot write ${displayPath(path)}: ${messageOf(cause)}`, { cause, hint });
  }
}

/** Writes each text at its path, or none of them if that would replace a file that differs, unless `force` is set. */
export async function writeNewFiles(files: ReadonlyMap<string, string>, force = false): Promise<void> {
  const differs = ([path, text]: [string, string]): boolean =>
    existsSync(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
  const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
  if (taken.length > 0) {
    throw new HaikuError("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
      hint: "Give --force to replace, or another place with -o.",
    });
  }
  for (const [path, text] of files) await writeAtomic(path, text);
}

/** The libraries for this install signal handlers of their own, which would cut short a run's wind-down. */
async function replaceFile(path: string, content: string | Buffer, wantedMode: number | undefined): Promise<void> {
  const draft = join(dirname(path), `.haiku-${randomUUID()}.tmp`);
  const mode = wantedMode ?? (await stat(path).catch(() => undefined))?.mode;
  try {
    await writeFile(draft, content, { mode, flush: true });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
