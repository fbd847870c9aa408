/** The elements and values of Rondar's recordings, in words where the recording has them. */

import type { RoleWord } from "../../english/roles.js";
import { isStableIdentifier } from "../../locate/identifiers.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { escapeTemplate } from "../../support/template.js";
import { codeForText, quoted, targetOf } from "../checks.js";
import type { Json } from "../json.js";
import { roleWordFor } from "../playwright-selector.js";

/** A longer text may have been cut, or be a whole card's. */
const LONGEST_NAME = 40;

export function clickTarget(selector: Json, text: Json): Query {
  const css = selector.text();
  const shown = text.optionalText()?.trim() ?? "";
  const label = attributeIn(css, "aria-label") ?? (shown.length < LONGEST_NAME && !shown.includes("\n") ? shown : "");
  // A selector that picks a row or a place says more than a text that every row has.
  const isPlaced =
    /:nth-|>>|:has-text\(.*\)\s+\S/.test(css) || (/^\w*(?:#|\[data-testid=).*\d/.test(css) && !isGenerated(css));
  if (!label || isPlaced) return targetOf(selector);
  const tag = /^(a|button)(?:$|[[.#:])\S*$/.exec(css.replace(/"[^"]*"|'[^']*'/g, ""))?.[1];
  return named(label, roleWordFor(attributeIn(css, "role") ?? (tag === "a" ? "link" : (tag ?? ""))));
}

export function fieldTarget(action: Json, role: RoleWord = "field"): Query {
  const selector = action.get("selector");
  const css = selector.text();
  const field = action.get("field").optionalText() ?? "";
  // Failing a placeholder, `field` is a name or an id, which a person never sees.
  const isWords = /^\p{Lu}|\s/u.test(field) || (isGenerated(css) && !/^(?:unknown)?$/.test(field));
  const label = attributeIn(css, "aria-label") ?? attributeIn(css, "placeholder") ?? (isWords ? field : undefined);
  return label && !/:nth-/.test(css) ? named(label, role) : targetOf(selector);
}

/** Rondar fills `$NAME` in values. It stores `***` for a password that it did not recognise. */
export function typedValue(value: Json): string {
  const text = value.text();
  if (text === "***") return "$PASSWORD";
  const parts = text.split(/((?<!\w)\$[A-Z][A-Z0-9_]*(?!\w))/);
  return parts.map((part, index) => (index % 2 ? part : escapeTemplate(part))).join("");
}

/** After a click or Enter, a `submit` is only the form's answer to it. */
export function submitSteps(action: Json, before: Json | undefined): Step[] {
  if (before?.get("type").value === "click" || before?.get("key").value === "Enter") return [];
  const form = codeForText(escapeTemplate(action.get("selector").text()));
  return [{ kind: "script", code: `document.querySelector(${form}).requestSubmit()` }];
}

export function isSameElement(one: Json, other: Json | undefined): boolean {
  return one.get("selector").value === other?.get("selector").value;
}

export function named(text: string, role?: RoleWord): Query {
  return { name: quoted(escapeTemplate(text.replace(/\s+/g, " ").trim())), ...(role && { role }) };
}

function attributeIn(css: string, name: string): string | undefined {
  return new RegExp(String.raw`^[\w-]*\[${name}=(["'])([^\\\]]+)\1\]$`).exec(css)?.[2];
}

function isGenerated(css: string): boolean {
  const id = /^\w*#(\S+)$/.exec(css)?.[1];
  return id !== undefined && !isStableIdentifier(id.replace(/[-_]\d+$/, "-"));
}
