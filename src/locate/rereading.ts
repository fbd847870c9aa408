/** Only the screen can tell whether unquoted words are one label. These are the other ways to take them. */
import type { Query } from "../language/ui/query.js";

const QUALIFIED = /^(.+) (?:for|of|on|from) (?:the )?(.+)$/i;
const PAGE = /^page (?=\d+$)|(?<=^(?:next|previous|first|last)) page$/i;

/** "Edit for Bob" as "Edit" next to "Bob", and "page 2" as "2". */
export function reread(query: Query): Query | undefined {
  const { name } = query;
  if (!name || name.quoted) return undefined;
  if (PAGE.test(name.text)) return { ...query, name: { text: name.text.replace(PAGE, ""), quoted: false } };
  const [, head, tail] = QUALIFIED.exec(name.text) ?? [];
  if (!head || !tail) return undefined;
  const anchor: Query = { name: { text: tail, quoted: false } };
  return {
    ...query,
    name: { text: head, quoted: false },
    relations: [...(query.relations ?? []), { kind: "near", anchor }],
  };
}
