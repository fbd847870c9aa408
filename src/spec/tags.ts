/** What a `@tag` is made of, in any script. */
const LETTERS = String.raw`\p{L}\p{M}\p{N}_:-`;
const TAG = new RegExp(String.raw`(?<=^|\s)@([${LETTERS}]+)(?=\s|$)`, "gu");
const OTHERS = new RegExp(`[^${LETTERS}]+`, "gu");

/** The tags in a heading or a line, and the rest of it. */
export function splitTags(text: string): { tags: string[]; rest: string } {
  const tags = [...text.matchAll(TAG)].map(([, tag = ""]) => tag);
  return { tags, rest: text.replace(TAG, "").replace(/\s+/g, " ").trim() };
}

/** Any text as the name of a tag. It is empty if nothing of the text can be kept. */
export function toTag(text: string): string {
  return text.replace(OTHERS, "-").replace(/^-|-$/g, "");
}
