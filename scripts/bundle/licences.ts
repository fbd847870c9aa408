import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { root } from "./layout.js";

/** Lists the name, licence and licence text of each package that owns one of `files`. */
export async function writeLicences(list: string, files: readonly string[]): Promise<void> {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const entries = await Promise.all([...folders].map((folder) => describePackage(join(root, folder))));
  await writeFile(list, [...new Set(entries)].sort().join("\n"));
}

async function describePackage(dir: string): Promise<string> {
  const manifest = JSON.parse(await readFile(join(dir, "package.json"), "utf8")) as { name: string; license?: string };
  const files = await readdir(dir, { withFileTypes: true });
  const names = files
    .filter((file) => file.isFile() && /^(?:licen[cs]e|notice)/i.test(file.name))
    .map(({ name }) => name);
  const texts = await Promise.all(names.sort().map((name) => readFile(join(dir, name), "utf8")));
  const parts = [manifest.name, manifest.license ?? "", ...texts].map((part) => part.trimEnd());
  return `${parts.filter(Boolean).join("\n")}\n`;
}
