import { statSync } from "node:fs";
import { readUserText } from "../../support/files.js";
import { type Header, parseHeader } from "./header.js";

export interface StoredArtifact {
  text: string;
  /** Absent when Haiku did not write the file. */
  header: Header | undefined;
  modified: Date;
}

export function readArtifact(path: string, shownAs: string): StoredArtifact | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const text = readUserText(path, { shownAs, maxMegabytes: 100 });
  return { text, header: parseHeader(text), modified: stats.mtime };
}
