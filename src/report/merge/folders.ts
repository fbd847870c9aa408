import { join, resolve } from "node:path";
import { DEFAULT_OUTPUT_DIR } from "../../recite/workspace.js";
import type { RunResult } from "../../run/result.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { writeReports } from "../write.js";
import { collectPieces } from "./collect.js";
import { mergeResults } from "./merge.js";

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
