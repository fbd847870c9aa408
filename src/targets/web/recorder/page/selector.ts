const GENERATED_ID = /^[:«_]|\d{3}|^(?:mui|radix|headlessui|react|ember|ext|mat|cdk)[-\d]|[0-9a-f]{8}/;

/** sekko's order of preference, but escaped, free of generated ids, and checked to find this element alone. */
export function selectorFor(element: Element): string {
  const root = element.getRootNode() as Document | ShadowRoot;
  const tag = CSS.escape(element.localName);
  const attribute = (name: string, on = tag): string | undefined => {
    const value = element.getAttribute(name);
    return value && value.length < 80 ? `${on}[${name}=${quote(value)}]` : undefined;
  };
  const isOnly = (css: string | undefined, text = ""): boolean => {
    const matches = css ? [...root.querySelectorAll(css)] : [];
    const lower = text.toLowerCase();
    const found = text ? matches.filter((match) => squeeze(match.textContent).toLowerCase().includes(lower)) : matches;
    return found.length === 1 && found[0] === element;
  };
  if (element.matches("html, body")) return tag;
  const id = element.getAttribute("id");
  const named = [
    id && !GENERATED_ID.test(id) ? `#${CSS.escape(id)}` : undefined,
    attribute("data-testid", ""),
    ...["aria-label", "name", "href", "placeholder"].map((name) => attribute(name)),
  ].find((css) => isOnly(css));
  if (named) return named;

  const text = textOf(element)?.slice(0, 40).trim();
  const kind = attribute("role", "") ?? tag;
  if (text && isOnly(kind, text)) return `${kind}:has-text(${quote(text)})`;
  const classes = [...element.classList].filter((name) => !/^(?:css-|_)|.{30}/.test(name)).slice(0, 2);
  const styled = tag + classes.map((name) => `.${CSS.escape(name)}`).join("");
  return [attribute("type"), styled].find((css) => isOnly(css)) ?? pathTo(element);
}

/** What a field holds is its value, which may be secret, and not its text. */
export function textOf(element: Element): string | null {
  const isField = element.matches("input, textarea, select") || (element as HTMLElement).isContentEditable;
  return isField || element.matches("html, body") ? null : squeeze(element.textContent).slice(0, 80) || null;
}

export function squeeze(text: string | null): string {
  return (text ?? "").replace(/\s+/g, " ").trim();
}

function pathTo(element: Element): string {
  const id = element.getAttribute("id");
  const byId = id && !GENERATED_ID.test(id) ? `#${CSS.escape(id)}` : undefined;
  if (byId && (element.getRootNode() as Document).querySelectorAll(byId).length === 1) return byId;
  const alike = [...(element.parentNode?.children ?? [])].filter(({ localName }) => localName === element.localName);
  const own = CSS.escape(element.localName) + (alike.length > 1 ? `:nth-of-type(${alike.indexOf(element) + 1})` : "");
  return element.parentElement && element !== document.body ? `${pathTo(element.parentElement)} > ${own}` : own;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;
}
