import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { globSync } from "tinyglobby";

export const root = join(import.meta.dirname, "../..");
export const PAGES = globSync(["*.md", "docs/**/*.md"], { cwd: root }).sort();

export const read = (path: string) => readFileSync(join(root, path), "utf8");
export const parsePage = (path: string) => new MarkdownIt({ html: true }).parse(read(path), {});

/** A page's code blocks. `file` is the last code span of the paragraph above, which is where a page names the file. */
export function codeBlocksOf(path: string) {
  return parsePage(path).flatMap(({ type, info, content }, index, tokens) => {
    if (type !== "fence") return [];
    const file = tokens[index - 2]?.children?.findLast((child) => child.type === "code_inline")?.content ?? "";
    return { info, content, file };
  });
}
