/** The document in the form that Playwright's trace viewer draws: `[tag, attributes, ...children]`. */

type Snapshot = string | [tag: string, attributes: Record<string, string>, ...children: Snapshot[]];

const LEFT_OUT = "script, noscript, base, meta[http-equiv], link:not([rel~=stylesheet])";

export function serialiseDocument(): string {
  const html = document.documentElement ? serialise(document.documentElement)[0] : ["HTML", {}];
  const viewport = { width: innerWidth, height: innerHeight };
  return JSON.stringify({ html, doctype: document.doctype?.name, viewport, frameUrl: location.href });
}

function serialise(node: Node): Snapshot[] {
  if (node instanceof Text) return [node.data];
  if (!(node instanceof Element) || node.matches(LEFT_OUT)) return [];
  if (node instanceof HTMLStyleElement) return [["STYLE", {}, node.textContent || rulesOf(node.sheet)]];
  const attributes: Record<string, string> = {};
  for (const { name, value } of node.attributes) if (!name.startsWith("on")) attributes[name] = value;
  if (node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement) {
    delete attributes.value;
    attributes.__playwright_value_ = node.type === "password" ? "•".repeat(node.value ? 8 : 0) : node.value;
    if ("checked" in node) attributes.__playwright_checked_ = `${node.checked}`;
  }
  if (node instanceof HTMLOptionElement) attributes.__playwright_selected_ = `${node.selected}`;
  if (node instanceof HTMLIFrameElement) Object.assign(attributes, { src: "", srcdoc: "" });
  if (node === document.scrollingElement) attributes.__playwright_scroll_top_ = `${node.scrollTop}`;

  const children = [...node.childNodes].flatMap(serialise);
  if (node instanceof HTMLHeadElement) children.unshift(["BASE", { href: document.baseURI }]);
  if (node.shadowRoot) {
    const styles = node.shadowRoot.adoptedStyleSheets.map((sheet): Snapshot => ["STYLE", {}, rulesOf(sheet)]);
    const inner = [...node.shadowRoot.childNodes].flatMap(serialise);
    children.unshift(["template", { __playwright_shadow_root_: "open" }, ...styles, ...inner]);
  }
  return [[node.nodeName, attributes, ...children]];
}

/** A sheet that was filled by script has no text of its own. */
function rulesOf(sheet: CSSStyleSheet | null): string {
  return [...(sheet?.cssRules ?? [])].map(({ cssText }) => cssText).join("\n");
}
