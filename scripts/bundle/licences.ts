import { appendFile, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { root } from "./layout.js";

/** Adds the packages that own `files` to the list that ncc wrote, which covers only what ncc inlined. */
export async function appendLicences(list: string, files: readonly string[]): Promise<void> {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  for (const folder of [...new Set(folders)].sort()) {
    const dir = join(root, folder);
    const manifest = JSON.parse(await readFile(join(dir, "package.json"), "utf8")) as Record<string, string>;
    const file = (await readdir(dir)).sort().find((name) => /^licen[cs]e/i.test(name));
    const text = file ? await readFile(join(dir, file), "utf8") : "";
    await appendFile(list, `\n${manifest.name}\n${manifest.license}\n${text}`);
  }
}
