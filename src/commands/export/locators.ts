/** A query, and what the artifact knows of its element, as a Playwright locator. */

import type { RoleWord } from "../../english/roles.js";
import type { Grounding, Locator } from "../../locate/grounding.js";
import type { Query, Selector } from "../../steps/query.js";
import { escapeTemplate } from "../../support/template.js";
import { cannotExport, literal } from "./source-text.js";
import type { Values } from "./values.js";

/** For `absence` a locator matches anything that the author could mean. For `scope` it matches a containing area. */
export type Use = "action" | "fill" | "read" | "absence" | "scope";

export interface LocatorContext {
  values: Values;
  /** Locators look in every frame. */
  frames: boolean;
}

// biome-ignore format: a table
const ARIA_ROLES: Partial<Record<RoleWord, string>> = {
  button: "button", link: "link", checkbox: "checkbox", radio: "radio", option: "option", slider: "slider", tab: "tab",
  menu: "menu", menuitem: "menuitem", heading: "heading", image: "img", column: "columnheader", cell: "cell",
  navigation: "navigation",
};
const AREAS: Partial<Record<RoleWord, string>> = {
  table: "table, [role=table], [role=grid]",
  list: "ul, ol, [role=list], [role=listbox]",
  form: "form",
  header: "header, [role=banner]",
  footer: "footer, [role=contentinfo]",
};
const NAMED_BY_ROLE =
  /^(?:button|link|checkbox|radio|switch|tab|menuitem\w*|option|treeitem|heading|img|textbox|searchbox|spinbutton|combobox|listbox|slider)$/;
const DIALOGS = "dialog, [role$=dialog], [aria-modal=true], .modal, .dialog";
const VISIBLE = ".filter({ visible: true })";

export function locatorFor(
  query: Query,
  use: Use,
  locatorContext: LocatorContext,
  groundings: readonly Grounding[] = [],
): string {
  const [first] = groundings;
  const isSteady = groundings.every(
    ({ locators }) => JSON.stringify(locators[0]) === JSON.stringify(first?.locators[0]),
  );
  const onPage = build(query, use, locatorContext.values, isSteady ? first : undefined);
  const isPlaced = onPage.startsWith("(await placed(");
  return locatorContext.frames && !isPlaced && !onPage.includes(".contentFrame()")
    ? within("page.frameLocator()", onPage)
    : onPage;
}

function build(query: Query, use: Use, values: Values, grounding?: Grounding): string {
  if (query.pronoun) return 'page.locator(":focus")';
  if (query.region) cannotExport(`A place on the screen ("at the ${query.region}")`);
  if (query.anyOf) {
    const choices = query.anyOf.map((choice) => build(choice, use, values));
    return use === "absence"
      ? choices.reduce((all, one) => `${all}.or(${one})`)
      : `either(page, ${choices.join(", ")})`;
  }
  const { relations = [], ordinal } = query;
  const stored = grounding && !query.selector ? fromGrounding(grounding, query, values) : undefined;
  let locator = stored ?? fromWords(query, use, values, grounding?.fingerprint.role);
  if (grounding?.fingerprint.dialog && relations.length === 0 && query.role !== "dialog")
    locator = within("dialog(page)", locator);
  for (const { kind, anchor } of relations.toSorted(
    (a, b) => Number(b.kind === "inside") - Number(a.kind === "inside"),
  )) {
    const other = build(anchor, kind === "inside" ? "scope" : "read", values);
    if (kind === "inside") locator = within(anchor.role === "frame" ? `${other}.contentFrame()` : other, locator);
    else if (kind === "near") locator = `beside(page, ${other}, ${locator})`;
    else if (use === "absence" || ordinal) cannotExport("A count, a position or an absence beside another element");
    else locator = `(await placed(${locator}, "${kind}", ${other}))`;
  }
  if (ordinal === undefined) return locator;
  if (ordinal === 1) return `${locator}.first()`;
  return ordinal === -1 ? `${locator}.last()` : `${locator}.nth(${ordinal > 0 ? ordinal - 1 : ordinal})`;
}

/** Each stored locator was proven to find the element alone. */
function fromGrounding(
  { locators, fingerprint: { role } }: Grounding,
  query: Query,
  values: Values,
): string | undefined {
  const stored = (kind: Locator["by"]): string | undefined =>
    locators.flatMap((one) => (one.by === kind && "value" in one ? one.value : []))[0];
  const [testId, id, field, href] = (["testid", "id", "field", "href"] as const).map(stored);
  const css = (selector: string): string => `page.locator(${literal(selector)})`;
  const identified =
    (id && css(/^[A-Za-z][\w-]*$/.test(id) ? `#${id}` : `[id=${literal(id)}]`)) ||
    (field && css(`[name=${literal(field)}]:visible`)) ||
    (testId && `page.getByTestId(${literal(testId)})`);
  const name = stored("name") ?? stored("label");
  if (name === undefined)
    return identified || (href && !query.name ? css(`a[href$=${literal(href)}]:visible`) : undefined);
  const pattern = values.pattern({ text: escapeTemplate(name), quoted: true }, "label");
  if (!NAMED_BY_ROLE.test(role))
    return stored("label") ? identified || `page.getByLabel(${pattern})` : `page.getByText(${pattern})${VISIBLE}`;
  const isPressed = role === "button" || role === "link";
  const byRole = isPressed ? `${role}(page, ${pattern})` : `page.getByRole("${role}", { name: ${pattern} })`;
  const orBeside = `either(page, ${byRole}, beside(page, page.getByText(${pattern}), page.getByRole("${role}")))`;
  if (/^(?:checkbox|radio|switch)$/.test(role)) {
    // One with no label goes by the text beside it, and a sentence with no role word may mean that text.
    if (!query.role) return `named(page, ${pattern})`;
    return identified ? `${byRole}.or(${identified})` : orBeside;
  }
  // Haiku also names a control by the text beside it or by its icon, which Playwright does not.
  const mayBeUnnamed = stored("label") !== undefined || !query.name || query.role === "icon";
  if (identified && mayBeUnnamed) return `${byRole}.or(${identified})`;
  return stored("label") !== undefined && !isPressed ? orBeside : byRole;
}

function fromWords(
  query: Query,
  use: Use,
  values: Values,
  knownRole: string | undefined,
  match?: "label" | "contains",
): string {
  const { name, role, selector, containing } = query;
  // Unquoted words may be part of a longer label, but the whole label comes first.
  if (name && !name.quoted && use !== "absence" && match === undefined) {
    const [whole, part] = (["label", "contains"] as const).map((how) => fromWords(query, use, values, knownRole, how));
    return whole === part ? `${whole}` : `either(page, ${whole}, ${part})`;
  }
  const holds = containing && values.pattern(containing);
  const whole = name && values.pattern(name, match ?? (use === "absence" ? "contains" : "label"));
  const part = holds ?? (name && values.pattern(name));
  const having = (locator: string, text = holds): string =>
    text ? `${locator}.filter({ has: page.getByText(${text}) })` : locator;
  const call = (helper: string, ...more: (string | undefined)[]): string =>
    `${helper}(${["page", ...more].filter(Boolean).join(", ")})`;
  const field = (): string => call("field", name && values.text(name.text), name && !name.quoted ? '"i"' : undefined);

  if (selector)
    return (
      having(fromSelector(selector, values), part) +
      (use === "action" && knownRole === undefined && !query.ordinal ? "" : VISIBLE)
    );
  if (role === "row" || role === "item") return call("row", part);
  if (role === "dialog")
    return name ? `${call("area", part, literal(DIALOGS))}.and(dialog(page))` : having(call("dialog"));
  if (role === "toast" || role === "alert") return having(call("toast"), part);
  if (role === "frame")
    return `page.locator("iframe")${name ? `.and(page.getByTitle(${part}).or(page.locator("[name=" + JSON.stringify(${values.text(name.text)}) + " i]")))` : ""}`;
  if (role && AREAS[role]) return listOrArea(AREAS[role], name && part, holds, having);
  if (role === "section" || (use === "scope" && !role)) return call("area", part);
  if (role === "dropdown" && whole && !knownRole) return call("either", field(), call("pressable", whole));
  const isField = role === "field" || role === "slider" || (role === "dropdown" && knownRole !== "button");
  if (isField || (use === "fill" && !role)) return field();
  if (use === "absence" && whole && (role === "button" || role === "link")) return call("pressable", whole);
  const options = whole ? `, { name: ${whole} }` : "";
  if (role === "switch" && !knownRole)
    return `page.getByRole("switch"${options}).or(page.getByRole("checkbox"${options}))`;
  const aria = knownRole && NAMED_BY_ROLE.test(knownRole) ? knownRole : role && ARIA_ROLES[role];
  if (aria) {
    const byRole = having(`page.getByRole("${aria}"${options})`);
    // A checkbox in a list often has no label, and goes by the text of its row.
    return name && /^(?:checkbox|radio)$/.test(aria)
      ? call("either", byRole, `${call("row", part)}.getByRole("${aria}")`)
      : byRole;
  }
  if (name && role !== "text") return having(call("named", whole));
  if (name || holds) return `page.getByText(${whole ?? holds})${VISIBLE}`;
  if (role === "icon") return `page.locator("svg, img, i, button:not(:has(svg, img, i))")${VISIBLE}`;
  return cannotExport("An element with no name, role or selector");
}

/** A list or a table is named by its label, or by the heading before it. */
function listOrArea(
  css: string,
  name: string | undefined,
  holds: string | undefined,
  having: (locator: string, text?: string) => string,
): string {
  if (!name) return having(`page.locator(${literal(css)})${VISIBLE}`, holds);
  const next = `page.getByRole("heading", { name: ${name} }).locator("xpath=following::*[self::ul or self::ol or self::table or self::form][1]")`;
  return having(`either(page, area(page, ${name}, ${literal(css)}), ${next})`, holds);
}

function fromSelector({ kind, value }: Selector, values: Values): string {
  if (kind === "testid") return `page.getByTestId(${values.text(value)})`;
  const prefix = kind === "css" ? (/^[\w-]+=|^["'/]/.test(value) ? "css=" : "") : `${kind}=`;
  return `page.locator(${values.text(prefix + value)})`;
}

/** `locator` is written for the whole page. */
function within(scope: string, locator: string): string {
  const isChain = locator.startsWith("page.") && !/\.(?:or|and)\(/.test(locator);
  return isChain ? scope + locator.slice("page".length) : `${scope}.locator(${locator})`;
}
