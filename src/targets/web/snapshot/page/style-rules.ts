/** What computed styles cannot tell, or tell too slowly, is read from the style sheets. */
export type Scope = Document | ShadowRoot;

export interface StyleFacts {
  /** Elements that a `:hover` rule would show. */
  shownOnHover: Set<Element>;
  /** Elements that may have `::before` or `::after` content. */
  decorated: Set<Element>;
  /** Elements that may hide when their back is turned. */
  oneSided: Set<Element>;
  /** A sheet from another origin hides its rules. */
  partial: boolean;
}

interface SheetSelectors {
  size: number;
  hover: string[];
  content: string[];
  oneSided: string[];
}

const PSEUDO = /::?(?:before|after)\b/g;
const HOVERED_ANCESTOR = /:hover\S*[\s>+~]+\S/;
/** A rule that sets one of these may bring an element in from where it is parked. */
const PLACEMENTS =
  "left right top bottom transform translate width max-width height max-height clip clip-path position".split(" ");
const known = new WeakMap<CSSStyleSheet, SheetSelectors>();

export function addStyleFacts(scope: Scope, facts: StyleFacts): void {
  for (const sheet of [...scope.styleSheets, ...(scope.adoptedStyleSheets ?? [])]) addSheet(sheet, scope, facts);
  addMatches(["[style*=backface]"], scope, facts.oneSided);
}

function addSheet(sheet: CSSStyleSheet, scope: Scope, facts: StyleFacts): void {
  let rules: CSSRuleList;
  try {
    rules = sheet.cssRules;
  } catch {
    facts.partial = true;
    return;
  }
  for (const rule of rules) {
    if (rule instanceof CSSStyleRule) break;
    if (rule instanceof CSSImportRule && rule.styleSheet) addSheet(rule.styleSheet, scope, facts);
  }
  let selectors = known.get(sheet);
  if (selectors?.size !== rules.length) {
    selectors = { size: rules.length, hover: [], content: [], oneSided: [] };
    collect(rules, undefined, selectors);
    known.set(sheet, selectors);
  }
  addMatches(selectors.hover, scope, facts.shownOnHover);
  addMatches(selectors.content, scope, facts.decorated);
  addMatches(selectors.oneSided, scope, facts.oneSided);
}

function collect(rules: CSSRuleList, outer: string | undefined, into: SheetSelectors): void {
  for (const rule of rules) {
    let selector = outer;
    if (rule instanceof CSSStyleRule) selector = rule.selectorText.replaceAll("&", `:is(${outer ?? ":root"})`);
    const { style, cssRules } = rule as Partial<CSSStyleRule>;
    if (selector && style) classify(selector, style, into);
    if (cssRules?.length) collect(cssRules, selector, into);
  }
}

function classify(selector: string, style: CSSStyleDeclaration, into: SheetSelectors): void {
  if (style.backfaceVisibility === "hidden") into.oneSided.push(selector);
  const hasText = !/^(?:|none|normal|"\s*")$/.test(style.content);
  if (!hasText && !selector.includes(":hover")) return;
  for (const part of selector.split(/,(?![^(]*\))/)) {
    const owner = part.replace(PSEUDO, "");
    if (owner !== part) {
      if (hasText) into.content.push(/(?:^|[\s>+~])$/.test(owner) ? `${owner}*` : owner);
    } else if (/(?<!\\):hover/.test(part) && (reveals(style) || (HOVERED_ANCESTOR.test(part) && moves(style)))) {
      into.hover.push(part.replace(/(?<!\\):hover/g, ":is(*)"));
    }
  }
}

function reveals({ display, visibility, opacity }: CSSStyleDeclaration): boolean {
  return (display !== "" && display !== "none") || visibility === "visible" || (opacity !== "" && opacity !== "0");
}

function moves(style: CSSStyleDeclaration): boolean {
  return PLACEMENTS.some((property) => style.getPropertyValue(property) !== "");
}

function addMatches(selectors: readonly string[], scope: Scope, into: Set<Element>): void {
  // `:is()` forgives a selector that this browser cannot parse.
  if (selectors.length === 0) return;
  try {
    for (const element of scope.querySelectorAll(`:is(${selectors.join(",")})`)) into.add(element);
  } catch {
    if (selectors.length > 1) for (const selector of selectors) addMatches([selector], scope, into);
  }
}

/** The literal text of a pseudo-element. Counters, images and the glyphs of icon fonts are left out. */
export function generatedText(element: Element, pseudo: "::before" | "::after"): string {
  const style = getComputedStyle(element, pseudo);
  const { content } = style;
  if (!content.includes('"') || style.display === "none" || style.opacity === "0") return "";
  if (style.visibility === "hidden" && getComputedStyle(element).visibility === "visible") return "";
  const drawn = content.replace(/url\("(?:[^"\\]|\\.)*"\)/g, "").replace(/" \/ ".*$/, '"');
  return [...drawn.matchAll(/"((?:[^"\\]|\\.)*)"/g)]
    .map(([, text = ""]) => text.replace(/\\[0-9a-f]{1,6} ?/g, " ").replace(/\\(.)/g, "$1"))
    .join("")
    .replace(/\p{Co}/gu, "");
}
