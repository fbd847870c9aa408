/** Other tools' assertions about selectors, as checks that are at least as strict. */

import type { Check, Comparison, Condition } from "../steps/checks.js";
import type { Query, Wording } from "../steps/query.js";
import type { Step } from "../steps/steps.js";
import { escapePattern } from "../support/pattern.js";
import { escapeTemplate, fillTemplate } from "../support/template.js";
import type { Remark } from "./draft.js";
import type { Json } from "./json.js";
import { queryFromSelector } from "./playwright-selector.js";

const OPERATORS: Record<Comparison, string> = { eq: "===", gt: ">", gte: ">=", lt: "<", lte: "<=" };

export function quoted(text: string): Wording {
  return { text, quoted: true };
}

export function verify(condition: Condition, negated = false): Step {
  return { kind: "expect", condition, ...(negated && { negated }) };
}

export function verifyAll(checks: readonly Check[], ms?: number): Step[] {
  return checks.map((check) => (ms ? { kind: "wait", ms, ...check } : { kind: "expect", ...check }));
}

/** `selector` is the text at `source`, as a template. */
export function targetOf(source: Json, selector: string = escapeTemplate(source.text())): Query {
  const query = queryFromSelector(selector) ?? source.refuse(`Haiku has no equal of the selector ${source.text()}.`);
  // These ignore case, and an author who wrote no capital was counting on that.
  const isAnyCase = /text=[^"']|:has-text\(/.test(selector);
  const loosen = (wording: Wording): Wording => ({
    ...wording,
    quoted: !isAnyCase || !/^\p{Ll}[\p{Ll} ]*$/u.test(wording.text),
  });
  return {
    ...query,
    ...(query.name && { name: loosen(query.name) }),
    ...(query.containing && { containing: loosen(query.containing) }),
  };
}

/** Of several matches, Haiku accepts any that has the text, whereas the other tools check only the first. */
export function firstOf(target: Query): Query {
  const { selector, ordinal } = target;
  const isUnique = selector && (selector.kind === "id" || /^\w*#[\w-]+$|^body$/.test(selector.value));
  return ordinal || isUnique ? target : { ...target, ordinal: 1 };
}

/** A selector that is only a text asks for that text, and for no element in particular. */
export function presenceOf(target: Query, selector: Json): Condition {
  const { name, ...rest } = target;
  if (!name || Object.keys(rest).length > 0) return { is: "visible", target };
  return {
    is: "text",
    text: name,
    match: /^(?:text=)?["']|text-is|\/\^/.test(selector.text()) ? "equals" : "contains",
  };
}

/** `text=Err` is any part of a word in any case, so the absence of the whole word would say less. */
export function absenceOf(target: Query, selector: Json): Check {
  const text = /^text=([^"'/{](?:(?!>>|\{\{).)*)$/s.exec(selector.text())?.[1];
  if (text === undefined) return { condition: { is: "visible", target }, negated: true };
  const pattern = escapeTemplate(`/${escapePattern(text.trim())}/i`);
  return { condition: { is: "text", match: "matches", text: quoted(pattern) }, negated: true };
}

/** Haiku counts what can be seen, and the other tools hidden elements too, so an upper bound is checked both ways. */
export function countChecks(
  target: Query,
  comparison: Comparison,
  count: string,
  source: Json,
  notes: Remark[],
): Check[] {
  const isNone = count === "0" && comparison !== "gte";
  const seen = isNone ? absenceOf(target, source) : { condition: { is: "count", target, comparison, count } as const };
  if (comparison === "gte") return [seen];
  const present = countInDocument(target, isNone ? "eq" : "lte", count);
  if (present) return [seen, { condition: present }];
  notes.push({ message: "This count now leaves out hidden elements.", position: source.position });
  return [seen];
}

/** Nothing unless the target is plain CSS. */
export function countInDocument(target: Query, comparison: Comparison, count: string): Condition | undefined {
  const { selector, ...rest } = target;
  if (!selector || selector.kind === "xpath" || Object.keys(rest).length > 0) return undefined;
  const { kind, value } = selector;
  const css = kind === "css" ? value : `[${kind === "id" ? "id" : "data-testid"}=${JSON.stringify(value)}]`;
  const bound = /^\d+$/.test(count) ? count : `Number(${codeForText(count)})`;
  return {
    is: "script",
    code: `document.querySelectorAll(${codeForText(css)}).length ${OPERATORS[comparison]} ${bound}`,
  };
}

/** A wait for one of Playwright's element states. */
export function stateChecks(target: Query, selector: Json, state: Json, notes: Remark[]): Check[] {
  const visible = presenceOf(target, selector);
  switch (state.optionalText() ?? "visible") {
    case "visible":
      return [{ condition: visible }];
    case "hidden":
      return [absenceOf(target, selector)];
    case "attached":
      return [{ condition: countInDocument(target, "gt", "0") ?? visible }];
    case "detached":
      return countChecks(target, "eq", "0", selector, notes);
    default:
      return state.fail("visible, hidden, attached or detached");
  }
}

/** A template as a JavaScript expression in a spec's code. */
export function codeForText(template: string): string {
  const parts = fillTemplate(template, (name) => `\0${name}\0`).split("\0");
  const pieces = parts.flatMap((part, index) =>
    index % 2 ? codeForVariable(part) : part === "" ? [] : JSON.stringify(part),
  );
  return pieces.join(" + ") || '""';
}

export function codeForVariable(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? `vars.${name}` : `vars[${JSON.stringify(name)}]`;
}
