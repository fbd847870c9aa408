/** Lays code out as formatters do: a list stays on one line if it fits, and otherwise takes a line for each item. */

export type Doc = string | Doc[] | { open: string; items: Doc[]; close: string; padded?: boolean; single?: boolean };

export function call(callee: Doc, items: Doc[]): Doc {
  return [callee, { open: "(", items, close: ")" }];
}

export function flat(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return doc.map(flat).join("");
  const pad = doc.padded && doc.items.length > 0 ? " " : "";
  return `${doc.open}${pad}${doc.items.map(flat).join(", ")}${doc.single ? "," : ""}${pad}${doc.close}`;
}

/** `width` is what is left after the indentation of the first line. */
export function layOut(doc: Doc, width: number, indent: string): string[] {
  const lines = [""];
  const parts = leavesOf(doc);
  for (const [index, part] of parts.entries()) {
    const line = lines.pop() ?? "";
    const isList = typeof part !== "string" && part.items.length > 0;
    if (!isList || widthOf(line + flat(part) + upToBreak(parts.slice(index + 1))) <= width) {
      lines.push(line + flat(part));
      continue;
    }
    lines.push(line + part.open);
    for (const item of part.items) {
      for (const inner of layOut([item, ","], width - indent.length, indent)) lines.push(indent + inner);
    }
    lines.push(part.close);
  }
  return lines;
}

export function widthOf(text: string): number {
  const wide =
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
  return [...text].length + (text.match(wide)?.length ?? 0);
}

type Leaf = Exclude<Doc, Doc[]>;

function leavesOf(doc: Doc): Leaf[] {
  return Array.isArray(doc) ? doc.flatMap(leavesOf) : [doc];
}

function upToBreak(parts: readonly Leaf[]): string {
  const end = parts.findIndex((part) => typeof part !== "string" && part.items.length > 0);
  const next = parts[end];
  return end < 0 || typeof next !== "object" ? flat([...parts]) : flat(parts.slice(0, end)) + next.open;
}
