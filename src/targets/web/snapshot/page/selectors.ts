import type { Selector } from "../../../../steps/query.js";
import { TEST_ID_ATTRIBUTES } from "./details.js";
import type { Scope } from "./style-rules.js";

const TEXT_FILTER = /:(contains|has-text)\(\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^)]*?))\s*\)/g;

/** The elements that match, in the document and its open shadow roots. Throws if the selector is invalid. */
export function select({ kind, value }: Selector, scopes: readonly Scope[]): Element[] {
  if (kind === "xpath") return selectByXPath(value);
  const attributes = kind === "id" ? ["id"] : TEST_ID_ATTRIBUTES;
  const css = kind === "css" ? value : attributes.map((name) => `[${name}="${CSS.escape(value)}"]`).join(",");
  return scopes.flatMap((scope) => selectByCss(css, scope));
}

function selectByXPath(path: string): Element[] {
  const result = document.evaluate(path, document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
  return Array.from({ length: result.snapshotLength }, (_, at) => result.snapshotItem(at)).flatMap((node) =>
    node instanceof Element ? node : (node?.parentElement ?? []),
  );
}

/** A text filter becomes an attribute for the length of the query, so that it works anywhere in a selector. */
function selectByCss(css: string, scope: Scope): Element[] {
  const marked: [Element, string][] = [];
  const plain = css.replace(TEXT_FILTER, (_all, filter: string, double, single, bare, at: number) => {
    const fold = (text: string): string => squeeze(filter === "has-text" ? text.toLowerCase() : text);
    const wanted = fold(String(double ?? single ?? bare).replace(/\\(.)/g, "$1"));
    const attribute = `data-haiku-text-${at}`;
    for (const element of scope.querySelectorAll("*")) {
      if (!fold(element.textContent ?? "").includes(wanted)) continue;
      element.setAttribute(attribute, "");
      marked.push([element, attribute]);
    }
    return `[${attribute}]`;
  });
  try {
    const found = [...scope.querySelectorAll(plain)];
    if (plain === css) return found;
    // Every wrapper has its content's text too, and `div:has-text(…)` never means the outermost.
    return found.filter((element, at) => !element.contains(found[at + 1] ?? null));
  } finally {
    for (const [element, attribute] of marked) element.removeAttribute(attribute);
  }
}

function squeeze(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
