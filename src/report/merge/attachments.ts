import { copyFile, mkdir } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import type { SpecResult } from "../../engine/run/result.js";
import { findAttachment } from "../attachment-path.js";
import type { Piece } from "./collect.js";

/** The piece's specs, with their attachments copied to `prefix` in the merged folder. Those not found are dropped. */
export async function gatherAttachments(
  { folder, result }: Piece,
  outputDir: string,
  prefix: string,
): Promise<SpecResult[]> {
  const specs = structuredClone(result.specs);
  const holders = specs
    .flatMap(({ scenarios }) => scenarios)
    .flatMap((scenario) => [scenario, ...scenario.steps, ...(scenario.firstFailure ? [scenario.firstFailure] : [])]);
  for (const holder of holders) {
    if (!holder.attachments) continue;
    const kept = [];
    for (const { kind, path } of holder.attachments) {
      const found = findAttachment(folder, path);
      if (!found) continue;
      const moved = posix.join(prefix, posix.join("/", path.replaceAll("\\", "/")));
      await mkdir(dirname(join(outputDir, moved)), { recursive: true });
      await copyFile(found.file, join(outputDir, moved));
      kept.push({ kind, path: moved });
    }
    holder.attachments = kept;
  }
  return specs;
}
