/** How well an element is the sort of thing that a sentence asks for. Costs add up; `undefined` rules it out. */
import type { Query, RoleWord } from "../language/ui/query.js";
import type { Intent } from "./intent.js";
import {
  isCell,
  isControl,
  isDialog,
  isDropdown,
  isField,
  isPressable,
  isStyledAs,
  isTable,
  isTextField,
  isToggle,
} from "./kinds.js";
import { nounAsName } from "./nouns.js";
import { CARD_WORDS, isRepeated, isSmallestGroup, rowKind } from "./rows.js";
import { isArea, titlesOf } from "./sections.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";
import { identifierWords, wordSet } from "./words.js";

export type Cost = number | undefined;

export interface Asking {
  query: Query;
  intent: Intent;
  index: TreeIndex;
  /** For a check of absence: whatever could be meant counts. */
  lenient: boolean;
  /** It only says where something else is. */
  isAnchor?: boolean;
}

/** People would call it that, though its markup does not. */
const LOOSE = 1.2;
/** Plain text may have a handler that cannot be seen. */
const PLAIN = 2.2;

const STYLES = {
  button: wordSet("button btn"),
  dropdown: wordSet("dropdown select combobox picker selection"),
  toggle: wordSet("switch toggle checkbox"),
  option: wordSet("option"),
  tab: wordSet("tab"),
  menu: wordSet("menu dropdown nav navbar"),
  image: wordSet("image img logo avatar photo thumbnail"),
  heading: wordSet("title heading header"),
  table: wordSet("table grid"),
  list: wordSet("list results items"),
  dialog: wordSet("modal dialog popup popover drawer overlay lightbox"),
  alert: wordSet("alert error warning danger success message flash notice notification toast banner feedback"),
  toast: wordSet("toast snackbar notification flash growl"),
  form: wordSet("form"),
  section: wordSet("section panel pane card box area sidebar widget block"),
  navigation: wordSet("nav navbar navigation sidebar menu breadcrumbs"),
  header: wordSet("header masthead topbar"),
  footer: wordSet("footer"),
};

type Fit = (node: UiNode, asking: Asking) => Cost;

const BY_ROLE_WORD: Record<RoleWord, Fit> = {
  button: (node, asking) => {
    const looksIt = node.boxed === true || isStyledAs(node, STYLES.button);
    const takesClicks = isPressable(node) || node.clickable === true;
    const close = takesClicks && (isForgiving(asking) || looksIt || node.role !== "link");
    return grade(
      node.role === "button",
      close || (node.role === "generic" && looksIt) || (isToggle(node) && isForgiving(asking)),
    );
  },
  link: (node, asking) =>
    grade(node.role === "link", node.tag === "a" || (isForgiving(asking) && (isPressable(node) || !!node.clickable))),
  field: (node) => grade(isField(node) && !isToggle(node), isToggle(node)),
  checkbox: (node) => grade(/checkbox/.test(node.role), node.role === "switch" || isStandIn(node, STYLES.toggle)),
  radio: (node) => grade(/radio$/.test(node.role), false),
  switch: (node) =>
    grade(
      node.role === "switch",
      node.checked !== undefined || isStandIn(node, STYLES.toggle) || node.expanded !== undefined,
    ),
  dropdown: (node) => grade(isDropdown(node), opensChoices(node)) ?? (node.role === "button" ? PLAIN : undefined),
  option: (node, asking) =>
    grade(/^(?:option|menuitem|treeitem)/.test(node.role) || isToggle(node), isStyledAs(node, STYLES.option)) ??
    asChoice(node, asking),
  slider: (node) => grade(node.role === "slider", false),
  tab: (node, asking) => grade(node.role === "tab", isStyledAs(node, STYLES.tab)) ?? asChoice(node, asking),
  menu: (node, asking) => {
    const saysMenu = /\bmenu\b|[☰≡]/i.test(node.name ?? "");
    const opener = (asking.query.name !== undefined || saysMenu) && (isPressable(node) || !!node.clickable);
    const menu = /^(?:menu|menubar|navigation|listbox)$/.test(node.role) || isStyledAs(node, STYLES.menu);
    return asking.intent === "click" || asking.intent === "hover"
      ? grade(opener || node.expanded !== undefined, menu)
      : grade(menu, opener || isDropdown(node));
  },
  menuitem: (node, asking) => grade(node.role.startsWith("menuitem"), node.role === "option") ?? asChoice(node, asking),
  heading: (node, { query }) =>
    /^h\d$/.test(query.noun ?? "")
      ? grade(node.tag === query.noun, false)
      : grade(
          node.role === "heading",
          node.role === "columnheader" ||
            /^(?:legend|caption)$/.test(node.tag ?? "") ||
            isStyledAs(node, STYLES.heading),
        ),
  image: (node) =>
    grade(node.role === "img" || node.type === "image", node.tag === "canvas" || isStyledAs(node, STYLES.image)),
  icon: (node, { index }) => {
    const wordless = !/\p{L}{2}/u.test(index.textOf(node));
    const drawn = node.role === "img" || node.tag === "i" || isPressable(node) || !!node.clickable;
    return grade(
      drawn && wordless,
      isPressable(node) || (node.role === "generic" && wordless && node.children.length === 0),
    );
  },
  text: (node) => (isField(node) ? undefined : 0),
  row: fitRow,
  item: fitRow,
  column: (node, { query }) =>
    query.relations?.some(({ anchor }) => anchor.role === "row" || anchor.role === "item")
      ? grade(isCell(node), false)
      : (grade(node.role === "columnheader", isCell(node)) ?? (query.name && isArea(node) ? PLAIN : undefined)),
  cell: (node) =>
    grade(
      isCell(node) && node.role !== "columnheader",
      node.role === "columnheader" || node.tag?.endsWith("Cell") === true,
    ),
  table: (node) => grade(isTable(node), isStyledAs(node, STYLES.table)),
  list: (node) =>
    grade(node.role === "list" || node.role === "listbox", isTable(node) || isStyledAs(node, STYLES.list)),
  dialog: (node) => grade(isDialog(node), isStyledAs(node, STYLES.dialog)),
  alert: (node, { index }) =>
    index.textOf(node) && !isControl(node)
      ? grade(/^(?:alert|alertdialog|status)$/.test(node.role) || isStyledAs(node, STYLES.alert), false)
      : undefined,
  toast: (node, { index }) =>
    index.textOf(node) ? grade(isStyledAs(node, STYLES.toast), /^(?:alert|status)$/.test(node.role)) : undefined,
  form: (node) => grade(node.role === "form" || node.role === "search", isStyledAs(node, STYLES.form)),
  section: (node, asking) => {
    const { query, index } = asking;
    if (CARD_WORDS.has(identifierWords(query.noun ?? "").at(-1) ?? "")) return fitRow(node, asking);
    if (!query.name && nounAsName(query)) return isControl(node) ? undefined : 0;
    if (isControl(node)) return query.name && node.expanded !== undefined ? PLAIN : undefined;
    const titled = titlesOf(node, index).length > 0;
    return (
      grade((isArea(node) || titled) && node.role !== "heading", titled || isStyledAs(node, STYLES.section)) ??
      (query.name && node.role !== "heading" && !node.inline && node.children.length > 1 ? PLAIN : undefined)
    );
  },
  navigation: (node) =>
    grade(
      /^(?:navigation|menubar)$/.test(node.role),
      node.role === "complementary" || isStyledAs(node, STYLES.navigation),
    ),
  header: (node, { query }) =>
    grade(
      node.role === "banner" || (!!query.name && /^(?:heading|columnheader)$/.test(node.role)),
      node.tag === "header" || isStyledAs(node, STYLES.header),
    ),
  footer: (node) => grade(node.role === "contentinfo", node.tag === "footer" || isStyledAs(node, STYLES.footer)),
  frame: (node) => grade(node.role === "frame", false),
  element: (node, asking) => BY_INTENT[asking.intent](node, asking),
};

const BY_INTENT: Record<Intent, Fit> = {
  click: fitClick,
  hover: (node, asking) => fitClick(node, asking) ?? PLAIN,
  fill: (node) => grade(isTextField(node) || node.role === "slider", isDropdown(node)),
  select: (node) =>
    grade(isDropdown(node), opensChoices(node) || isTextField(node) || node.role === "slider") ??
    (node.role === "button" || node.role === "group" || node.clickable ? PLAIN : undefined),
  pick: (node, asking) =>
    grade(/^(?:option|menuitem)/.test(node.role), false) ?? (isToggle(node) ? 0.4 : asChoice(node, asking)),
  check: (node) => grade(isToggle(node), node.checked !== undefined || node.role === "option"),
  upload: (node) =>
    grade(node.type === "file", node.role === "button" || !!node.clickable || node.tag === "label") ?? PLAIN,
  read: () => 0,
  value: (node) => grade(isField(node), false) ?? (isControl(node) || node.value !== undefined ? 0.4 : 1.7),
  scope: (node, { index }) =>
    grade(isArea(node) || node.role === "frame" || titlesOf(node, index).length > 0, !isControl(node)) ?? PLAIN,
};

export function roleCost(node: UiNode, asking: Asking): Cost {
  const { query, intent } = asking;
  if (!query.role) return query.selector || query.pronoun ? 0 : BY_INTENT[intent](node, asking);
  const cost = BY_ROLE_WORD[query.role](node, asking);
  // "The search box" may be typed in or ticked, and only the verb tells which.
  if (query.role === "field" && intent === "check") return BY_INTENT.check(node, asking);
  if (query.role === "field" && (intent === "fill" || intent === "upload" || intent === "select")) {
    return cost === undefined ? undefined : BY_INTENT[intent](node, asking);
  }
  return cost;
}

export function least(costs: readonly Cost[]): Cost {
  return costs.reduce(
    (best, cost) => (cost !== undefined && (best === undefined || cost < best) ? cost : best),
    undefined,
  );
}

function grade(exact: boolean, loose: boolean): Cost {
  return exact ? 0 : loose ? LOOSE : undefined;
}

/** A check must not pass on something that only resembles what it names. */
function isForgiving({ intent, lenient }: Asking): boolean {
  return lenient || intent !== "read";
}

function isStandIn(node: UiNode, words: ReadonlySet<string>): boolean {
  return node.clickable === true && node.tag !== "label" && isStyledAs(node, words);
}

function opensChoices(node: UiNode): boolean {
  return (
    node.role === "radiogroup" ||
    node.role === "menu" ||
    (node.role === "button" && node.expanded !== undefined) ||
    isStyledAs(node, STYLES.dropdown)
  );
}

function fitClick(node: UiNode, { index }: Asking): Cost {
  if (isPressable(node) || isToggle(node)) return 0;
  if (isField(node)) return LOOSE;
  if (node.clickable) return 0.4;
  if (index.closest(node, (outer) => outer.clickable === true || isPressable(outer))) return 0.8;
  // When the "Archive" button is gone, a heading that says "Archive" must not take the click.
  return index.closest(
    index.sourceOfText(node),
    ({ role, tag }) => role === "heading" || tag === "legend" || tag === "caption",
  )
    ? undefined
    : PLAIN;
}

function asChoice(node: UiNode, asking: Asking): Cost {
  if (!asking.query.name && !asking.query.containing && !asking.query.relations) return undefined;
  if (isField(node) && !isToggle(node)) return undefined;
  const cost = fitClick(node, asking);
  if (cost === PLAIN && !isForgiving(asking) && node.role !== "listitem") return undefined;
  return cost === undefined ? undefined : cost + LOOSE;
}

function fitRow(node: UiNode, asking: Asking): Cost {
  const { query, index } = asking;
  const kind = index.memo(rowKind, node);
  if (query.containing || query.name) {
    if (kind) return kind === "header" ? LOOSE : 0;
    if (query.role === "item" && query.name && isPressable(node)) return LOOSE;
    return index.memo(isSmallestGroup, node) ? PLAIN : undefined;
  }
  // With nothing else to go by, an empty table must count as no rows, not send the search on to the page's menus.
  if (!kind || kind === "header") return undefined;
  const scoped = query.relations !== undefined;
  if (
    !scoped &&
    index.closest(node, ({ role }) => /^(?:navigation|banner|contentinfo|menu|menubar|tablist)$/.test(role))
  )
    return undefined;
  const wanted = query.role === "section" ? "card" : query.role;
  if (kind === "row")
    return wanted === "card" || index.closest(node, ({ tag }) => tag === "tfoot")
      ? undefined
      : wanted === "row"
        ? 0
        : LOOSE;
  if (wanted === "row" && !scoped && index.memo(hasTableRows, index.tree.root)) return undefined;
  if (kind === "item") {
    const link = scoped ? undefined : index.closest(index.sourceOfText(node), ({ role }) => role === "link");
    // An item that is only a link is likely to be in a menu, and one that stays on the page is a filter or a tab.
    if (link?.href?.startsWith("#")) return undefined;
    return (wanted === "item" ? 0 : LOOSE) + (link ? 0.4 : 0);
  }
  if (isStyledAs(node, wordSet(query.noun ?? wanted ?? ""))) return 0;
  return scoped && isRepeated(node, index) ? PLAIN : undefined;
}

function hasTableRows(_root: UiNode, index: TreeIndex): boolean {
  return index.elements.some((node) => node.role === "row" && node.visible);
}
