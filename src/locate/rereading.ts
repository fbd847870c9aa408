/** Only the screen can tell whether unquoted words are one label. These are the other ways to take them. */
import type { Query, Relation } from "../steps/query.js";

const QUALIFIED = /^(.+) (?:for|of|on|from) (?:the )?(.+)$/i;
const PAGE = /^page (?=\d+$)|(?<=^(?:next|previous|first|last)) page$/i;
const SORT_OF_CODE = /^\p{Ll}+ (?=(?:[#\p{Lu}]\S*\d|\d{3})\S*$)/u;

/** What is "in the date picker" is in the calendar that the field has opened. */
export function asPlace({ kind, anchor }: Relation): Query {
  const isPicker = kind === "inside" && !anchor.name && /^date ?picker$/.test(anchor.noun ?? "");
  return isPicker ? { ...anchor, role: "element", noun: "calendar" } : anchor;
}

/** "Edit for Bob" as "Edit" next to "Bob", "page 2" as "2", and beside "order A-17" as beside "A-17". */
export function reread(query: Query, isAnchor = false): Query | undefined {
  const { name } = query;
  if (!name || name.quoted) return undefined;
  if (PAGE.test(name.text)) return { ...query, name: { text: name.text.replace(PAGE, ""), quoted: false } };
  if (isAnchor && SORT_OF_CODE.test(name.text)) {
    return { ...query, name: { text: name.text.replace(SORT_OF_CODE, ""), quoted: false } };
  }
  const [, head, tail] = QUALIFIED.exec(name.text) ?? [];
  if (!head || !tail) return undefined;
  const anchor: Query = { name: { text: tail, quoted: false } };
  return {
    ...query,
    name: { text: head, quoted: false },
    relations: [...(query.relations ?? []), { kind: "near", anchor }],
  };
}
