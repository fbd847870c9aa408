import { queryFromSelector, roleWordFor } from "../../importers/playwright-selector.js";
import type { Query } from "../../steps/query.js";
import type { StoredEvent } from "./sekko-events.js";

const GENERATED_ID = /^#(?:[:«]|.*\d{3}|(?:mui|radix|headlessui|react|ember)[-\d:])/;
/** sekko cuts an element's text at this length. */
const CUT_TEXT = 80;

/** sekko neither escapes its selectors nor tries them, and some of its forms match nothing. */
export function mendSelector({ selector, tag }: StoredEvent): string | undefined {
  if (!selector) return undefined;
  if (selector.startsWith("#"))
    return /^#[A-Za-z_][\w-]*$/.test(selector) ? selector : `[id=${JSON.stringify(selector.slice(1))}]`;
  const [, kind, text] = /^([\w-]+):has-text\("(.*)"\)$/s.exec(selector) ?? [];
  if (kind && text !== undefined) {
    const quoted = JSON.stringify(text.replace(/\s+/g, " ").trim());
    return `${kind === tag || !tag ? kind : `[role="${kind}"]`}:has-text(${quoted})`;
  }
  const [, on = "", name, value] = /^([\w-]*)\[([\w-]+)="(.*)"\]$/s.exec(selector) ?? [];
  if (value !== undefined) {
    if (name === "type" && value === on) return on === "input" ? "input:not([type])" : on;
    return `${on}[${name}=${JSON.stringify(value)}]`;
  }
  // Utility classes such as "md:flex" and "w-1/2".
  return /^[\w-]+\.\S+$/.test(selector) ? selector.replace(/[^\w.\-\u0080-\uffff]/g, "\\$&") : selector;
}

/** Words where the event has them, since they outlast markup; else its selector. */
export function queryFromSekko(event: StoredEvent, selector: string): Query | undefined {
  const { tag } = event;
  if (event.type.startsWith("keydown:") && (tag === "body" || tag === "html")) return undefined;
  const isField = /^(?:input|textarea|select)$/.test(tag ?? "");
  const text = tag !== "select" && tag !== "textarea" && event.text && event.text.length < CUT_TEXT ? event.text : "";
  const attribute = /^[\w-]*\[(?:aria-label|placeholder)="(.*)"\]$/s.exec(event.selector ?? "")?.[1];
  const isIdentified =
    /^(?:#|\[data-testid=|\w+\[name=)/.test(event.selector ?? "") && !GENERATED_ID.test(event.selector ?? "");
  const name = (attribute ?? text).replace(/\s+/g, " ").trim();
  if (isIdentified || name === "" || (!attribute && text.includes("\n"))) return queryFromSelector(selector);
  const ariaRole = /^\[role="(\w+)"\]/.exec(selector)?.[1] ?? (tag === "a" ? "link" : tag === "button" ? tag : "");
  const role = isField && event.type === "input" ? "field" : roleWordFor(ariaRole);
  return { name: { text: name, quoted: true }, ...(role && { role }) };
}
