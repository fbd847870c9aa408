/** Only the screen can tell whether unquoted words are one label. These are the other ways to take them. */
import { plainSpan } from "../english/lexicon.js";
import { NOUNS } from "../english/roles.js";
import { type Query, type Relation, within } from "../steps/query.js";

const QUALIFIED = /^(.+) (?:for|of|on|from) (?:the )?(.+)$/i;
const PAGE = /^page (?=\d+$)|(?<=^(?:next|previous|first|last)) page$/i;
const SORT_OF_CODE = /^\p{Ll}+ (?=(?:[#\p{Lu}]\S*\d|\d{3})\S*$)/u;
const MAIN_CONTENT: Query = { name: { text: "main content", quoted: false } };
const PLACE_ROLES = ["dialog", "header", "footer", "navigation", "form", "table"];

/** What is "in the date picker" is in the calendar that the field has opened. */
export function asPlace({ kind, anchor }: Relation): Query {
  const isPicker = kind === "inside" && !anchor.name && /^date ?picker$/.test(anchor.noun ?? "");
  return isPicker ? { ...anchor, role: "element", noun: "calendar" } : anchor;
}

/** "Edit for Bob" as "Edit" next to "Bob", "page 2" as "2", and beside "order A-17" as beside "A-17". */
export function reread(query: Query, isAnchor = false): Query | undefined {
  const { name, region, ...rest } = query;
  // "At the centre of the page" is said of anything in its main part.
  if (region === "center" && !query.relations) return within({ ...rest, name }, MAIN_CONTENT);
  if (!name || name.quoted) return undefined;
  const asNouns = rereadNouns(query, name.text);
  if (asNouns) return asNouns;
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

/** "Page heading" as a heading, "the second line" as an item, and "the popup search bar" as the one in the popup. */
function rereadNouns({ name, ...rest }: Query, text: string): Query | undefined {
  if (text !== text.toLowerCase()) return undefined;
  if (!rest.role && rest.ordinal && text === "line") return { ...rest, role: "item" };
  const lead = NOUNS.start(plainSpan(text));
  if (!lead || lead.value.plural) return undefined;
  const { role, noun } = lead.value;
  if (lead.right.length === 0 && !rest.role) return role === "heading" ? { ...rest, role, noun } : undefined;
  if (
    !rest.role ||
    lead.right.length === 0 ||
    !(PLACE_ROLES.includes(role) || noun === "sidebar" || noun === "toolbar")
  )
    return undefined;
  const own = lead.right.map((token) => token.text).join(" ");
  return within({ ...rest, name: { text: own, quoted: false } }, { role, noun });
}
