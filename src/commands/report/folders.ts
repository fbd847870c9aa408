import { join, resolve } from "node:path";
import type { RunResult } from "../../engine/run/result.js";
import { DEFAULT_OUTPUT_DIR } from "../../engine/workspace.js";
import { collectPieces } from "../../report/merge/collect.js";
import { mergeResults } from "../../report/merge/merge.js";
import { writeReports } from "../../report/write.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";

/** `haiku report`: merges what is in `folders`, and writes the reports without overwriting any of it. */
export async function mergeFolders(
  folders: readonly string[],
  asked: string | undefined,
  cwd: string,
): Promise<{ result: RunResult; outputDir: string }> {
  const pieces = collectPieces(folders, cwd);
  let outputDir = resolve(cwd, asked ?? DEFAULT_OUTPUT_DIR);
  if (pieces.some(({ folder }) => folder === outputDir)) {
    if (asked) {
      const message = `${displayPath(outputDir, cwd)} holds one of the results to merge, which would be overwritten.`;
      throw new HaikuError("usage", message, { hint: "Give another folder with --output-dir." });
    }
    outputDir = join(outputDir, "merged");
  }
  const { result } = await mergeResults(pieces, outputDir);
  await writeReports(result, outputDir);
  return { result, outputDir };
}
