/** Reading text, numbers and lists off the screen. */

import { distance } from "fastest-levenshtein";
import { normalise } from "../../../english/normalise.js";
import { type Found, findAll } from "../../../locate/find.js";
import { quote } from "../../../locate/summary.js";
import { textWithPlainNumbers, visibleText } from "../../../locate/text.js";
import { isField, isTable, isToggle } from "../../../scene/kinds.js";
import { isHeaderRow, isPlaceholderRow } from "../../../scene/tables.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import { findMeant } from "../pronouns.js";
import { isOnlyCaption } from "./holders.js";

const ITEM_ROLES = new Set(["listitem", "option", "row", "menuitem", "tab"]);

/** What a check of text is about: a field of that name, else a visible element, else an area. */
export function findReadable(query: Query, tree: UiTree): Found {
  const found = findMeant(query, tree, "value");
  const nodes = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
  // "The overview" is the part of the page with that title, and not the link that leads to it.
  const isOnlyLink =
    !query.role && !query.anyOf && nodes.length > 0 && nodes.every((node) => isCaptionLink(node, query, tree));
  const section = isOnlyLink ? findMeant({ ...query, role: "section" }, tree, "read") : undefined;
  if (section?.outcome === "one") return section;
  if (nodes.length > 0 && nodes.every((node) => node.visible)) return found;
  const read = findMeant(query, tree, "read");
  const area = read.outcome === "none" ? findMeant(query, tree, "scope") : read;
  return area.outcome === "none" || (area.outcome === "one" && !area.node.visible) ? read : area;
}

function isCaptionLink(node: UiNode, query: Query, tree: UiTree): boolean {
  return (node.role === "link" || node.role === "tab") && isOnlyCaption(node, query, tree);
}

/** A field's value, or any other element's text. */
export function contentOf(node: UiNode): string {
  if (isField(node) && !isToggle(node)) return node.value ?? (node.tag === "input" ? "" : visibleText(node));
  return visibleText(node) || (node.value ?? node.name ?? "");
}

/** Each text that a field may be said to hold: all that it shows, and each of its choices. */
export function valuesOf(node: UiNode, tree: UiTree): string[] {
  const chosen = node.options?.filter(({ selected }) => selected).flatMap(({ label, value }) => [label, value]) ?? [];
  const marked = indexOf(tree)
    .subtreeOf(node)
    .filter((one) => one !== node && (one.checked || one.selected));
  if (marked.length > 0 && !node.value) return marked.map((one) => one.name ?? "");
  return [contentOf(node), ...chosen, ...(node.choices ? [...node.choices, node.choices.join(" ")] : [])];
}

/** Whether a toggle is on, or what a text such as "Yes" says. */
export function stateOf(node: UiNode): boolean | undefined {
  if (isToggle(node)) return node.checked === true;
  const [, yes, no] = /^(?:(yes|true|on)|(no|false|off))$/i.exec(contentOf(node)) ?? [];
  return yes ? true : no ? false : undefined;
}

/** The text of each match, or of each item when the one match is a list, a table or a dropdown. */
export function listOf(query: Query, tree: UiTree): string[] {
  const found = findAll(query, tree);
  const [only] = found;
  if (!only || found.length > 1) return found.map(contentOf);
  if (only.options) return only.options.map(({ label }) => label);
  const items = itemsOf(only, tree);
  return (items.length > 0 || isCollection(only) ? items : found).map(contentOf);
}

export function isCollection(node: UiNode): boolean {
  return isTable(node) || ["list", "listbox", "menu", "rowgroup"].includes(node.role);
}

/** A table's row of headings is not one of its items. */
export function itemsOf(node: UiNode, tree: UiTree): UiNode[] {
  return indexOf(tree)
    .subtreeOf(node)
    .filter((item) => item !== node && item.visible && ITEM_ROLES.has(item.role) && !isHeaderRow(item))
    .filter((item) => !isPlaceholderRow(item, indexOf(tree)));
}

export function numberShownBy(node: UiNode): number | undefined {
  return numberIn(textWithPlainNumbers(node)) ?? numberIn(contentOf(node));
}

/** The first number: "$1,234.50" is 1234.5, and so is "1.234,50 €". */
export function numberIn(text: string): number | undefined {
  const [, sign, digits] = /(?:(?<![\p{L}\p{N}])(-)\p{Sc}?)?(\d+(?:[.,]\d+)*|\.\d+)/u.exec(normalise(text)) ?? [];
  if (digits === undefined) return undefined;
  const decimalComma = /,(?:\d\d?|\d{4,})$|\.\d{3},\d+$/.test(digits) || /^\d{1,3}(?:\.\d{3}){2,}$/.test(digits);
  const value = Number(decimalComma ? digits.replaceAll(".", "").replace(",", ".") : digits.replaceAll(",", ""));
  return Number.isNaN(value) ? undefined : sign ? -value : value;
}

/** The lines of text that look most like what was sought, hidden ones among them. */
export function nearestTexts(wanted: string, within: UiNode, tree: UiTree): string[] {
  const index = indexOf(tree);
  const sought = normalise(wanted).toLowerCase();
  const wordCount = sought.split(" ").length;
  const gapOf = (text: string): number => {
    const line = text.toLowerCase();
    if (line.includes(sought)) return 0;
    const words = line.split(" ");
    const stretches = words.map((_, at) => words.slice(at, at + wordCount).join(" "));
    return Math.min(...stretches.map((stretch) => distance(stretch, sought))) / Math.max(1, sought.length);
  };
  const lines = index
    .subtreeOf(within)
    .filter(({ role, name }) => role === "text" && name?.trim())
    .map((run) => (run.visible ? { text: index.lineOf(run), note: "" } : { text: run.name ?? "", note: " (hidden)" }))
    .filter(({ text }) => text.length < 300)
    .map((line) => ({ ...line, gap: gapOf(line.text) }))
    .filter(({ gap }) => gap < 0.5)
    .sort((a, b) => a.gap - b.gap);
  return [...new Set(lines.map(({ text, note }) => quote(text) + note))].slice(0, 3);
}

/** The start of a long text, cut between words so that no part of a secret is left unmasked. */
export function excerpt(text: string): string {
  return text.length <= 300 ? text : `${text.slice(0, Math.max(0, text.lastIndexOf(" ", 300)))} …`;
}
