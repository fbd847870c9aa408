/** `Extract title and price (number) from the "Details" section as "book"` remembers `book.title` and `book.price`. */

import { ARTICLES, COMMA, ENDS_A_NAME } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { readTarget } from "../nouns/target.js";
import { isVariableName } from "../syntax/references.js";
import { only, quotedText, readEach, splitList, textOf } from "../syntax/span.js";
import type { ActionParser } from "./action.js";

type Remember = Extract<Step, { kind: "remember" }>;

const AS = words("as");
const FROM = words("from");
const FIELDS = words("the? field/fields");
const TYPES = meanings<Remember["what"]>({
  text: "text/string",
  number: "number",
  state: "boolean",
  list: "list",
});

export const readExtraction: ActionParser = (object) =>
  AS.find(object, (left, right) => {
    const record = quotedText(right);
    const [source] = FROM.cuts(left);
    const area = source && readTarget(source.right);
    const listed = source?.left ?? left;
    const fields = splitList(FIELDS.after(listed) ?? listed);
    // `Extract the total as "total"` is one value under that very name.
    const [first = []] = fields;
    const isRecord =
      fields.length > 1 ||
      first.at(-1)?.inner ||
      (first.length === 1 && !NOUNS.whole(first) && first[0]?.text !== record);
    if (record === undefined || !isRecord || (source && !area)) return undefined;
    const steps = readEach(fields, (field) => readField(field, record, area));
    return new Set(steps?.map(({ name }) => name)).size === fields.length ? steps : undefined;
  });

function readField(span: Span, record: string, area: Query | undefined): Remember | undefined {
  const note = span.at(-1)?.inner;
  const named = ARTICLES.skip(note ? span.slice(0, -1) : span);
  const isPlain = named.every(({ type }) => type === "word") && !ENDS_A_NAME.occursIn(named.slice(1));
  const field = quotedText(named) ?? (isPlain ? textOf(named) : "");
  const parts = note ? COMMA.split(note) : [];
  const description = quotedText(parts.at(-1));
  const [type, ...more] = description === undefined ? parts : parts.slice(0, -1);
  const what = type ? TYPES.whole(type) : "text";
  const name = `${record}.${field}`;
  if (!field || !what || more.length > 0 || !isVariableName(name) || only(named)?.remembered) return undefined;
  const spoken = field.replace(/^.*\./, "").replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ");
  const called = (text: string): Query => ({
    name: { text: text.toLowerCase().replace(/^(?:the|an?) /, ""), quoted: false },
    ...(area && { relations: [{ kind: "inside", anchor: area }] }),
  });
  const target = description ? { anyOf: [called(spoken), called(description)] } : called(spoken);
  return { kind: "remember", name, what, target };
}
