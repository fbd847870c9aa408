/** Sorts the lines of a spec's body into headings, tables, code and text, and drops comments. */
import { isCommentInScenario } from "./hash-comments.js";
import { maskQuotes } from "./quotes.js";
import type { TextLine } from "./sentences.js";
import { splitTags } from "./tags.js";

export type BodyLine =
  | { kind: "blank"; line: number }
  | { kind: "heading"; line: number; text: string }
  | { kind: "tags"; line: number; tags: string[] }
  | { kind: "examples"; line: number }
  | { kind: "row"; line: number; cells: string[] }
  | { kind: "code"; line: number; language: string; text: string }
  | ({ kind: "text"; indent: number; listed: boolean } & TextLine);

/** Throws for a fault at a line of the spec. */
export type Fail = (line: number, message: string, hint: string) => never;

const MAX_LINE_LENGTH = 100_000;

const LIST_MARKER = /^(?:(?:[-*+•‣◦▪·–—]|\d{1,4}[.)]|\(\d{1,4}\)|[a-z][.)]|step \d{1,4}[.:)])\s+(?:\[[ x]\]\s+)?)/i;
const GHERKIN_HEADING = /^(?:Feature|Rule|Scenario(?: Outline| Template)?):\s*(.*)$|^(Background):\s*$/;
const GHERKIN_SCENARIO = /^\s*(?:Scenario(?: Outline| Template)?|Background):/;
const FENCE = /^(`{3,}|~{3,})\s*([\w+-]*)$/;

/** `lines` is the whole file; the body starts at the index `from`. */
export function classifyLines(lines: readonly string[], from: number, fail: Fail): BodyLine[] {
  const result: BodyLine[] = [];

  let commentOpenedAt = -1;
  let scenarioOpenedAt = -1;
  for (let index = from; index < lines.length; index++) {
    const raw = lines[index] ?? "";
    refuseLongLine(raw, index + 1, fail);
    if (commentOpenedAt < 0 && scenarioOpenedAt >= 0 && isCommentInScenario(lines, index, scenarioOpenedAt)) continue;
    const fence = commentOpenedAt < 0 ? FENCE.exec(raw.trim()) : null;
    if (fence) {
      const start = index++;
      while (index < lines.length && lines[index]?.trim() !== fence[1]) index++;
      if (index === lines.length)
        fail(start + 1, "This code block is never closed.", `End it with a line of ${fence[1]}.`);
      const margin = new RegExp(`^\\s{0,${raw.search(/\S/)}}`);
      const code = lines.slice(start + 1, index).map((line) => line.replace(margin, ""));
      result.push({ kind: "code", line: start + 1, language: fence[2] ?? "", text: code.join("\n") });
      continue;
    }
    const { text, open } = blankComments(raw, commentOpenedAt >= 0);
    if (!open) commentOpenedAt = -1;
    else if (commentOpenedAt < 0) commentOpenedAt = index;
    if (text.trim() === "" && raw.trim() !== "") continue;
    const previous = result.at(-1);
    if (/^\s*={3,}\s*$/.test(text) && previous?.kind === "text" && result.at(-2)?.kind !== "text") {
      result[result.length - 1] = { kind: "heading", line: previous.line, text: previous.text };
    } else result.push(classify(text, index + 1));
    if (result.at(-1)?.kind === "heading") scenarioOpenedAt = GHERKIN_SCENARIO.test(text) ? index : -1;
  }
  if (commentOpenedAt >= 0) fail(commentOpenedAt + 1, "This comment is never closed.", "End it with -->.");
  return result;
}

export function refuseLongLine(text: string, line: number, fail: Fail): void {
  if (text.length <= MAX_LINE_LENGTH) return;
  fail(line, `This line is longer than the limit of ${MAX_LINE_LENGTH} characters.`, "Break it up.");
}

/** Comments become spaces, so that columns stay true. */
function blankComments(line: string, inComment: boolean): { text: string; open: boolean } {
  if (!inComment && line.trimStart().startsWith("//")) return { text: "", open: false };
  let [text, open, from] = [line, inComment, 0];
  while (open || text.includes("<!--", from)) {
    const start = open ? 0 : maskQuotes(text).indexOf("<!--", from);
    if (start < 0) break;
    const end = text.indexOf("-->", open ? 0 : start + 2);
    if (end < 0) return { text: text.slice(0, start), open: true };
    [open, from] = [false, end + 3];
    text = text.slice(0, start) + " ".repeat(from - start) + text.slice(from);
  }
  const trailing = text.includes("// ") ? /[.:]\s+\/\/ /.exec(maskQuotes(text)) : null;
  return { text: trailing ? text.slice(0, trailing.index + 1) : text, open };
}

function classify(raw: string, line: number): BodyLine {
  const trimmed = raw.trim();
  if (trimmed === "" || /^(?:-{3,}|\*{3,}|_{3,}|Steps:)$/.test(trimmed)) return { kind: "blank", line };
  if (/^#{1,6}(?:\s|$)/.test(trimmed)) {
    return { kind: "heading", line, text: trimmed.replace(/^#+|(?<=\s)#+$/g, "").trim() };
  }
  const gherkin = GHERKIN_HEADING.exec(trimmed);
  if (gherkin) return { kind: "heading", line, text: gherkin[1] ?? gherkin[2] ?? "" };
  if (/^(?:examples?|scenarios):?$/i.test(trimmed)) return { kind: "examples", line };
  if (trimmed.startsWith("@")) {
    const { tags, rest } = splitTags(trimmed);
    if (rest === "") return { kind: "tags", line, tags };
  }
  if (trimmed.startsWith("|")) return { kind: "row", line, cells: splitCells(trimmed) };

  const margin = raw.slice(0, raw.search(/\S/));
  const marker = LIST_MARKER.exec(trimmed)?.[0] ?? "";
  const [text, column] = [trimmed.slice(marker.length), margin.length + marker.length + 1];
  return { kind: "text", text, line, column, indent: margin.replaceAll("\t", "    ").length, listed: marker !== "" };
}

function splitCells(row: string): string[] {
  const inner = row.slice(1).replace(/(?<!\\)\|$/, "");
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
}
