import type { Scrubber } from "../../support/secrets.js";
import type { Remark, TimeSpan } from "./remarks.js";

export interface ExtractJob {
  /** A cast or a trace. Its companions are in the same folder. */
  input: string;
  outputDir: string;
  scrubber: Scrubber;
  remarks: readonly Remark[];
  warn(message: string): void;
}

/** What an extractor wrote, for `summary.md` and `narration.md`. */
export interface Extraction {
  title: string;
  /** Items of a Markdown list. */
  facts: string[];
  advice: string;
  files: [name: string, contents: string][];
  moments: readonly TimeSpan[];
  momentName: "action" | "command";
}
