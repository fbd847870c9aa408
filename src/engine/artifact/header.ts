import { createHash } from "node:crypto";

/** The newest artifact format that this release writes and reads. */
export const FORMAT_VERSION = 1;

export interface Header {
  sourceHash: string;
  format: number;
  /** The other specs that went into it, relative to the spec's folder. */
  includes: string[];
  /** How many lines of the artifact it takes. */
  lineCount: number;
}

const HEADER_LINE = /^(?:#|\/\/) haiku-(source-hash|format|include): (.*)$/;

/** With no includes, this is the SHA-256 of the spec's text. */
export function hashSources(specText: string, includedTexts: readonly string[] = []): string {
  return sha256([specText, ...includedTexts].join("\0"));
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function formatHeader(comment: "#" | "//", sourceHash: string, includes: readonly string[] = []): string {
  const fields = [
    `source-hash: ${sourceHash}`,
    `format: ${FORMAT_VERSION}`,
    ...includes.map((path) => `include: ${path}`),
  ];
  return fields.map((field) => `${comment} haiku-${field}\n`).join("");
}

/** Gives nothing for a file that Haiku did not write. */
export function parseHeader(artifact: string): Header | undefined {
  const header: Header = { sourceHash: "", format: 0, includes: [], lineCount: 0 };
  for (const line of artifact.split("\n", 1000)) {
    const [, key, value = ""] = HEADER_LINE.exec(line.trimEnd()) ?? [];
    if (!key) break;
    if (key === "source-hash") header.sourceHash = value;
    else if (key === "format") header.format = Number(value);
    else header.includes.push(value);
    header.lineCount++;
  }
  return header.sourceHash ? header : undefined;
}

/** The artifact's own header lines, for a rewrite that keeps them. */
export function headerOf(artifact: string): string {
  const lines = artifact.split("\n", parseHeader(artifact)?.lineCount ?? 0);
  return lines.map((line) => `${line}\n`).join("");
}
