import { HaikuError } from "../support/errors.js";
import { copyData, rememberRecent } from "../support/recent.js";
import { classifyLines, type Fail } from "./lines.js";
import { isUiTarget, stemOf } from "./names.js";
import { buildScenarios } from "./scenarios.js";
import { type Frontmatter, frontmatterSchema } from "./settings-schema.js";
import { parseSettings } from "./settings-yaml.js";
import type { Spec } from "./spec.js";

/** Word processors turn three hyphens into a dash. */
const FRONTMATTER_FENCE = /^\s*(?:-{3,}|[–—][-–—]*)\s*$/;
/** Most specs of a project have the same frontmatter. */
const parseFrontmatter = rememberRecent((yaml, file: string, firstLine: number) =>
  parseSettings(yaml, frontmatterSchema, { file, firstLine, code: "spec" }),
);

/** Decoded text as a spec. Throws a positioned HaikuError for a fault in its structure; sentences are not read here. */
export function parseSpec(source: Pick<Spec, "path" | "file" | "target" | "text">): Spec {
  const { path, file, target, text } = source;
  const lines = tidy(text, isUiTarget(target)).split("\n");
  const fail: Fail = (line, message, hint) => {
    throw new HaikuError("spec", message, { position: { file, line, source: lines[line - 1] }, hint });
  };
  const { frontmatter, bodyStart } = readFrontmatter(lines, file, fail);
  const defaults = { name: stemOf(path).normalize("NFC"), tags: frontmatter.tags ?? [] };
  const scenarios = buildScenarios(classifyLines(lines, bodyStart, fail), defaults, fail);
  return { path, file, target, text, frontmatter, scenarios };
}

/** A backend spec keeps its no-break spaces, since one in a string may be the very thing under test. */
export function tidy(text: string, plainSpaces: boolean): string {
  const composed = text.normalize("NFC").replace(/^[\u200b\ufeff]+/gm, "");
  return plainSpaces ? composed.replace(/[\u00a0\u202f\u2007]/g, " ") : composed;
}

function readFrontmatter(
  lines: readonly string[],
  file: string,
  fail: Fail,
): { frontmatter: Frontmatter; bodyStart: number } {
  const open = lines.findIndex((line) => line.trim() !== "" && !/^\s*(?:\/\/.*|<!--.*-->\s*)$/.test(line));
  if (!FRONTMATTER_FENCE.test(lines[open] ?? "")) return { frontmatter: {}, bodyStart: 0 };
  const close = lines.findIndex((line, index) => index > open && (FRONTMATTER_FENCE.test(line) || line === "..."));
  if (close < 0) fail(open + 1, "The frontmatter is never closed.", "End it with a line of ---.");
  const yaml = lines.slice(open + 1, close).join("\n");
  return { frontmatter: copyData(parseFrontmatter(yaml, file, open + 2)), bodyStart: close + 1 };
}
