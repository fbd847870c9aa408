import { realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** The attachment's file, if it is really inside the folder: a summary can come from another machine. */
export function findAttachment(outputDir: string, path: string): { file: string; bytes: number } | undefined {
  try {
    const file = realpathSync(join(outputDir, path));
    const stats = statSync(file);
    return stats.isFile() && file.startsWith(realpathSync(outputDir) + sep) ? { file, bytes: stats.size } : undefined;
  } catch {
    return undefined;
  }
}
