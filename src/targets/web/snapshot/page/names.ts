/** Accessible names. The common cases are read from the nodes already built; the full algorithm is far slower. */

import { computeAccessibleName } from "dom-accessibility-api";
import { setOf } from "../../../../support/lists.js";
import { type ElementNode, isText, type PageNode } from "./nodes.js";
import { generatedText } from "./style-rules.js";

const NAMED_BY_CONTENT = setOf(
  "button link heading tab menuitem menuitemcheckbox menuitemradio option checkbox radio switch treeitem tooltip",
);
const HOLDS_A_VALUE = new Set(["textbox", "searchbox", "combobox", "listbox", "spinbutton", "slider"]);
const LONGEST_NAME = 300;

export function nameOf({ element, role, tag, details, children }: ElementNode, decorated: boolean): string {
  if (element.hasAttribute("aria-labelledby")) {
    const name = nameByReference(element, HOLDS_A_VALUE.has(role) || element.hasAttribute("aria-haspopup"));
    if (name) return name;
  }
  const given = element.getAttribute("aria-label")?.trim();
  if (given) return tidy(given);
  if (tag === "img" || details.type === "image") return tidy(element.getAttribute("alt") ?? "");
  if (tag === "svg") return tidy(element.querySelector(":scope > title")?.textContent ?? "");
  if (!NAMED_BY_CONTENT.has(role)) return "";
  const content = tidy(spokenText(children));
  if (content || (tag === "input" && role !== "button")) return content;
  return decorated ? tidy(generatedText(element, "::before") + generatedText(element, "::after")) : "";
}

/** A label's words, without the content of the control that it wraps. */
export function labelText(label: Element, node: ElementNode | undefined): string {
  return tidy(node ? spokenText(node.children) : (label.textContent ?? ""));
}

/** A custom dropdown lists itself or its content among its labels, so that its value is read out too. */
function nameByReference(element: Element, showsValue: boolean): string {
  const root = element.getRootNode() as Document | ShadowRoot;
  const listed = (element.getAttribute("aria-labelledby") ?? "")
    .split(/\s+/)
    .flatMap((id) => root.getElementById(id) ?? []);
  const sources = showsValue ? listed.filter((source) => !element.contains(source)) : listed;
  // The algorithm puts the value of an embedded field into the name, and that field may hold a password.
  const plain = sources.every((source) => source.childElementCount === 0 && !source.hasAttribute("aria-label"));
  if (plain || sources.length < listed.length || sources.some((source) => source.matches("input, :has(input)"))) {
    return tidy(sources.map((source) => wordsOfSource(source, element)).join(" "));
  }
  return tidy(computeAccessibleName(element, { computedStyleSupportsPseudoElements: true }));
}

/** The text in a slider's own group is its scale. */
function wordsOfSource(source: Element, named: Element): string | null {
  const isGroup = source.contains(named) && named.matches("input[type=range]");
  return (isGroup && source.getAttribute("aria-label")) || source.textContent;
}

function spokenText(nodes: readonly PageNode[]): string {
  let text = "";
  for (const node of nodes) {
    if (isText(node)) text += node.text;
    else if (node.unspoken || HOLDS_A_VALUE.has(node.role)) text += " ";
    else if (node.details.name) text += ` ${node.details.name} `;
    else text += node.inline ? spokenText(node.children) : ` ${spokenText(node.children)} `;
  }
  return text;
}

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim().slice(0, LONGEST_NAME);
}
