/** From a Playwright selector, as traces and `user-events.json` hold them, to a query with plain text. */

import type { RoleWord } from "../english/roles.js";
import type { Query, Wording } from "../steps/query.js";

const SAME_WORD = "button link checkbox radio switch option slider tab menu menuitem heading row cell table list";
const ROLE_WORDS = new Map<string, RoleWord>([
  ...`${SAME_WORD} dialog alert form navigation`.split(" ").map((role): [string, RoleWord] => [role, role as RoleWord]),
  ...Object.entries<RoleWord>({
    textbox: "field",
    searchbox: "field",
    spinbutton: "field",
    combobox: "dropdown",
    listbox: "dropdown",
    menuitemcheckbox: "menuitem",
    menuitemradio: "menuitem",
    img: "image",
    image: "image",
    gridcell: "cell",
    columnheader: "column",
    grid: "table",
    listitem: "item",
    alertdialog: "dialog",
    region: "section",
    group: "section",
    banner: "header",
    contentinfo: "footer",
  }),
]);
const TAG_WORDS = new Map(Object.entries<RoleWord>({ a: "link", button: "button", tr: "row", li: "item" }));

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const PART = new RegExp(`((?:${STRING}|(?!>>)[^])+)(?:>>|$)`, "g");
const TEXT_PSEUDO = new RegExp(String.raw`^(.*?):(?:has-text|text|text-is)\((${STRING})\)(?:\s+([^>+~].*))?$`, "s");
const NOT_CSS = /:(?:has-text|text|text-is|text-matches|nth-match|near|above|below|left-of|right-of|light|visible)\b/;

/** Nothing when a part has no equal: a query that said less could find another element. */
export function queryFromSelector(selector: string): Query | undefined {
  let query: Query | undefined;
  for (const [, written = ""] of selector.matchAll(PART)) {
    const [, engine = "", body = written.trim()] = /^\s*(?:internal:)?([a-z_][\w-]*)=(.*?)\s*$/s.exec(written) ?? [];
    if (engine === "describe" || body === "enter-frame" || (engine === "visible" && body === "true")) continue;
    if (engine === "nth") {
      const index = Number(body);
      if (!query || query.ordinal || !Number.isInteger(index)) return undefined;
      query = { ...query, ordinal: index < 0 ? index : index + 1 };
    } else if (engine === "has-text" || engine === "has") {
      const containing = engine === "has" ? textAskedBy(body) : wordingOf(body);
      if (!query || !containing || query.containing || query.ordinal) return undefined;
      query = { ...query, containing };
    } else {
      const inner = queryFromPart(engine, body);
      if (!inner) return undefined;
      query = query ? inside(inner, query) : inner;
    }
  }
  return query;
}

export function roleWordFor(ariaRole: string): RoleWord | undefined {
  return ROLE_WORDS.get(ariaRole);
}

/** The text that a regular expression matches, if it matches only that. */
export function literalOf(source: string): string | undefined {
  const inner = source.replace(/^\^|(?<!\\)\$$/g, "");
  return /^(?:[^\\^$.*+?()[\]{}|]|\\[^\w])+$/.test(inner) ? inner.replace(/\\(.)/g, "$1") : undefined;
}

function queryFromPart(engine: string, body: string): Query | undefined {
  const [, attribute = "", value = ""] = /^\[([\w-]+)=(.*)\]$/s.exec(body) ?? [];
  switch (engine) {
    case "role":
      return queryFromRole(body);
    case "text":
    case "label":
      return named(body);
    case "attr":
      return named(value, attribute === "placeholder" ? "field" : attribute === "alt" ? "image" : undefined);
    case "testid":
      return queryFromAttribute(attribute, wordingOf(value)?.text);
    case "id":
    case "data-testid":
    case "data-test-id":
    case "data-test":
      return queryFromAttribute(engine, wordingOf(body)?.text);
    case "xpath":
      return body.startsWith(".") ? undefined : { selector: { kind: "xpath", value: body } };
    case "css":
      return queryFromCss(body);
    case "":
      if (/^(?:\(*\/\/|\.\.)/.test(body)) return queryFromPart("xpath", body);
      return /^["']/.test(body) ? named(body) : queryFromCss(body);
    default:
      return undefined;
  }
}

function queryFromRole(body: string): Query | undefined {
  const [, aria = "", rest = ""] = /^([a-z]+)(.*)$/s.exec(body) ?? [];
  const name = new RegExp(String.raw`\[name=((?:${STRING})[is]?|/.*/[a-z]*)\]`).exec(rest);
  // With a name, a heading's level adds little; any other condition cannot be said.
  const others = name ? rest.replace(name[0], "").replace(/\[level=\d\]/, "") : rest;
  const role = roleWordFor(aria);
  if (aria === "heading" && /^\[level=\d\]$/.test(others)) return { selector: { kind: "css", value: `h${others[7]}` } };
  if (others !== "") return undefined;
  if (name) return named(name[1] ?? "", role);
  const tag = /^(?:main|article)$/.test(aria) ? `${aria}, ` : "";
  return role ? { role } : { selector: { kind: "css", value: `${tag}[role="${aria}"]` } };
}

function queryFromCss(written: string): Query | undefined {
  const css = written.replace(/:visible\b/g, "");
  const [, base, text, descendant] = TEXT_PSEUDO.exec(css) ?? [];
  if (base !== undefined && text !== undefined) {
    const role = TAG_WORDS.get(base) ?? roleWordFor(/^\[role="(\w+)"\]$/.exec(base)?.[1] ?? "");
    const holder = role ? { role } : queryFromCss(base);
    const isNamedByText =
      base === "" || (role !== undefined && !/^(?:row|item|dialog|form|section|table|list)$/.test(role));
    const outer = isNamedByText ? named(text, role) : holder && { ...holder, containing: wordingOf(text) };
    const inner = descendant === undefined ? undefined : queryFromCss(descendant);
    return descendant === undefined ? outer : outer && inner && inside(inner, outer);
  }
  if (css === "" || NOT_CSS.test(css.replace(new RegExp(STRING, "g"), ""))) return undefined;
  const testId = /^\[data-testid="([^"\\]*)"\]$/.exec(css)?.[1];
  return { selector: testId ? { kind: "testid", value: testId } : { kind: "css", value: css } };
}

function queryFromAttribute(name: string, value: string | undefined): Query | undefined {
  if (value === undefined) return undefined;
  if (name === "id" || name === "data-testid") return { selector: { kind: name === "id" ? "id" : "testid", value } };
  return { selector: { kind: "css", value: `[${name}=${JSON.stringify(value)}]` } };
}

function inside(inner: Query, anchor: Query): Query {
  const [nearest] = inner.relations ?? [];
  return { ...inner, relations: [{ kind: "inside", anchor: nearest ? inside(nearest.anchor, anchor) : anchor }] };
}

/** `has` holds a whole selector. Only one that asks for a text can be said. */
function textAskedBy(body: string): Wording | undefined {
  const inner = wordingOf(body)?.text ?? "";
  return inner.startsWith("internal:text=") && !inner.includes(">>") ? queryFromSelector(inner)?.name : undefined;
}

function named(written: string, role?: RoleWord): Query | undefined {
  const name = wordingOf(written);
  return name && (role ? { name, role } : { name });
}

function wordingOf(written: string): Wording | undefined {
  const pattern = /^\/(.*)\/[a-z]*$/s.exec(written)?.[1];
  const quoted = new RegExp(`^(${STRING})[is]?$`).exec(written)?.[1]?.slice(1, -1);
  const unescaped = quoted?.replace(/\\(.)/gs, (_, char: string) => ("nrt".includes(char) ? " " : char));
  const text = pattern === undefined ? (unescaped ?? written) : literalOf(pattern);
  return text?.trim() ? { text: text.trim(), quoted: true } : undefined;
}
