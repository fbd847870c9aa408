/** A page is told a file's name and content, never its path. A replay needs the file, so the recorder keeps a copy. */
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { writeAtomic } from "../../support/files.js";

/** Gives its path relative to `folder`, the spec's. The same file is not copied again, nor another replaced. */
export async function keepUpload(name: string, content: Buffer, folder: string): Promise<string> {
  const read = (path: string): Promise<Buffer | undefined> => readFile(join(folder, path)).catch(() => undefined);
  const base = basename(name);
  for (const path of [base, `fixtures/${base}`]) if ((await read(path))?.equals(content)) return path;
  for (let copy = 1; ; copy++) {
    // The app may show the name, so it is the folder that differs.
    const path = copy === 1 ? `uploads/${base}` : `uploads/${copy}/${base}`;
    const there = await read(path);
    if (!there) await writeAtomic(join(folder, path), content);
    if (!there || there.equals(content)) return path;
  }
}
