/** CSS, XPath and identifiers. */

import { meanings, words } from "../../../english/lexicon.js";
import type { Span, Token } from "../../../english/tokens.js";
import type { Selector } from "../../../steps/query.js";

const SELECTOR_KINDS = meanings<Selector["kind"]>({
  css: "the/a? css selector/locator? :/=/of? | the/a? selector/locator :/=?",
  xpath: "the/an? xpath selector/locator/expression? :/=/of?",
  testid: "the/a? test id :/=/of? | the/a? testid/test-id/test_id/data-testid/data-test-id :/=/of?",
  id: "the/an? accessibility? id/identifier :/=/of?",
});

const CLASS = words("the/a? css? class name? :/=?");
const TAGS = `a|abbr|article|aside|body|button|div|footer|form|h[1-6]|header|i|iframe|img|input|label|li|main|nav|ol|option|p|section|select|span|svg|table|tbody|td|textarea|th|thead|tr|ul`;
const XPATH = /^\(?\.?\/\/[\w*]/;
const CSS = new RegExp(
  `^(?:[#.][A-Za-z_][\\w-]*(?:$|[ .#:[>,])|\\[[\\w-]+(?:[~|^$*]?=.*)\\]|\\[(?:data|aria)-|(?:${TAGS})(?:[#[][A-Za-z_]|\\.(?!(?:com|org|net|io|txt|pdf|png|jpg|csv|html)$)[A-Za-z_]|:[a-z]| [>.#]))`,
);
const TAG = new RegExp(`^(?:${TAGS})$`);
const PREFIXED = /^(css|xpath|id|testid|data-testid)=(.+)$/;

/** The selector that the token's text has the form of. */
export function recogniseSelector(token: Token | undefined): Selector | undefined {
  if (!token || token.type === "group") return undefined;
  const [, prefix, value] = PREFIXED.exec(token.text) ?? [];
  if (value) return { kind: prefix === "data-testid" ? "testid" : (prefix as Selector["kind"]), value };
  if (XPATH.test(token.text)) return { kind: "xpath", value: token.text };
  return CSS.test(token.text) ? { kind: "css", value: token.text } : undefined;
}

export function isTagName(text: string): boolean {
  return TAG.test(text);
}

/** `id "x"`, `css selector ".x"`, `test_id="x"`, at the start of the span. */
export function readLabelledSelector(span: Span): { selector: Selector; rest: Span } | undefined {
  const [styled, ...after] = CLASS.after(span) ?? [];
  if (styled?.type === "quoted" && /^[a-z_][\w-]*$/i.test(styled.text))
    return { selector: { kind: "css", value: `.${styled.text}` }, rest: after };
  const lead = SELECTOR_KINDS.start(span);
  const [token, ...rest] = lead?.right ?? [];
  if (!lead || !token || token.type === "group") return undefined;
  if (token.type === "word" && !/[-_#./\d]|[a-z][A-Z]/.test(token.text)) return undefined;
  const isGeneric = !lead.left.some(({ word }) => word === "css") && lead.value === "css";
  return { selector: { kind: isGeneric && XPATH.test(token.text) ? "xpath" : lead.value, value: token.text }, rest };
}
