/** How well an element is the sort of thing that a sentence asks for. */

import type { RoleWord } from "../english/roles.js";
import { identifierWords } from "../english/words.js";
import { shareLine } from "../scene/geometry.js";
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
} from "../scene/kinds.js";
import { isMessage, looksLikeToast, mayBeToast } from "../scene/messages.js";
import { CARD_WORDS } from "../scene/rows.js";
import { isArea, titlesOf } from "../scene/sections.js";
import { STYLES } from "../scene/styles.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import { isWordlessList } from "../scene/widgets.js";
import type { Cost } from "./costs.js";
import { COSTS } from "./costs.js";
import type { Intent } from "./intent.js";
import { nounAsName } from "./nouns.js";
import type { MatchRequest } from "./request.js";
import { fitRow } from "./row-fit.js";

type Fit = (node: UiNode, request: MatchRequest) => Cost;

const BY_ROLE_WORD: Record<RoleWord, Fit> = {
  button: (node, request) => {
    const looksIt = node.boxed === true || isStyledAs(node, STYLES.button);
    const takesClicks = isPressable(node) || node.clickable === true;
    const close = takesClicks && (isForgiving(request) || looksIt || node.role !== "link");
    return grade(
      node.role === "button",
      close || (node.role === "generic" && looksIt) || (isToggle(node) && isForgiving(request)),
    );
  },
  link: (node, request) =>
    grade(node.role === "link", node.tag === "a" || (isForgiving(request) && (isPressable(node) || !!node.clickable))),
  field: (node) => grade(isField(node) && !isToggle(node), isToggle(node)),
  checkbox: (node) => grade(/checkbox/.test(node.role), node.role === "switch" || isStandIn(node, STYLES.toggle)),
  radio: (node) => grade(/radio$/.test(node.role), false),
  switch: (node) =>
    grade(
      node.role === "switch",
      node.checked !== undefined || isStandIn(node, STYLES.toggle) || node.expanded !== undefined,
    ),
  dropdown: (node) =>
    isWordlessList(node)
      ? COSTS.plain
      : (grade(isDropdown(node), opensChoices(node)) ?? (node.role === "button" ? COSTS.plain : undefined)),
  option: (node, request) =>
    grade(/^(?:option|menuitem|treeitem)/.test(node.role) || isToggle(node), isStyledAs(node, STYLES.option)) ??
    asChoice(node, request),
  slider: (node) => grade(node.role === "slider", false),
  tab: (node, request) => grade(node.role === "tab", isStyledAs(node, STYLES.tab)) ?? asChoice(node, request),
  menu: (node, request) => {
    const saysMenu = /\bmenu\b|[☰≡]/i.test(node.name ?? "");
    const opener = (request.query.name !== undefined || saysMenu) && (isPressable(node) || !!node.clickable);
    const menu = /^(?:menu|menubar|navigation|listbox)$/.test(node.role) || isStyledAs(node, STYLES.menu);
    return request.intent === "click" || request.intent === "hover" || request.intent === "select"
      ? grade(opener || node.expanded !== undefined, menu)
      : // What is in a menu is not in the button that opens it.
        (grade(
          menu && (node.role === "listbox" || !isControl(node)),
          isDropdown(node) || (node.role === "list" && !!node.name),
        ) ?? (opener ? COSTS.plain : undefined));
  },
  menuitem: (node, request) =>
    grade(node.role.startsWith("menuitem"), node.role === "option") ?? asChoice(node, request),
  heading: (node, { query }) =>
    /^h\d$/.test(query.noun ?? "")
      ? grade(node.tag === query.noun, false)
      : grade(
          node.role === "heading",
          node.role === "columnheader" ||
            /^(?:legend|caption)$/.test(node.tag ?? "") ||
            (node.role !== "banner" && isStyledAs(node, STYLES.heading)),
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
  column: (node, { query, index }) =>
    query.relations?.some(({ anchor }) => anchor.role === "row" || anchor.role === "item")
      ? grade(isCell(node), false)
      : (grade(node.role === "columnheader", isCell(node)) ??
        (query.name && (isArea(node) || isLane(node, index)) ? COSTS.plain : undefined)),
  cell: (node) =>
    grade(
      isCell(node) && node.role !== "columnheader",
      node.role === "columnheader" || node.tag?.endsWith("Cell") === true,
    ),
  table: (node) => grade(isTable(node), isStyledAs(node, STYLES.table)),
  list: (node, { query, index }) =>
    !query.name && isListOfLinks(node, index)
      ? COSTS.plain
      : grade(node.role === "list" || node.role === "listbox", isTable(node) || isStyledAs(node, STYLES.list)),
  dialog: (node) => grade(isDialog(node), !node.inline && !isControl(node) && isStyledAs(node, STYLES.dialog)),
  alert: (node, { index }) => grade(isMessage(node, index), false),
  toast: (node, { index }) => grade(looksLikeToast(node, index), mayBeToast(node, index)),
  form: (node) => grade(node.role === "form" || node.role === "search", isStyledAs(node, STYLES.form)),
  section: (node, request) => {
    const { query, index } = request;
    if (CARD_WORDS.has(identifierWords(query.noun ?? "").at(-1) ?? "")) return fitRow(node, request);
    if (!query.name && nounAsName(query)) return isControl(node) || holdsWholePage(node, index) ? undefined : 0;
    if (isControl(node)) return query.name && node.expanded !== undefined ? COSTS.plain : undefined;
    const titled = titlesOf(node, index).length > 0;
    return (
      grade((isArea(node) || titled) && node.role !== "heading", titled || isStyledAs(node, STYLES.section)) ??
      (query.name && node.role !== "heading" && !node.inline && node.children.length > 1 ? COSTS.plain : undefined)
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
  element: (node, request) => BY_INTENT[request.intent](node, request),
};

const BY_INTENT: Record<Intent, Fit> = {
  click: fitClick,
  hover: (node, request) => fitClick(node, request) ?? COSTS.plain,
  fill: (node) => grade(isTextField(node) || node.role === "slider", isDropdown(node)),
  select: (node) =>
    grade(isDropdown(node), opensChoices(node) || isTextField(node) || node.role === "slider") ??
    (node.role === "button" || node.role === "group" || node.clickable ? COSTS.plain : undefined),
  pick: (node, request) =>
    grade(/^(?:option|menuitem)/.test(node.role), false) ??
    (isToggle(node) ? COSTS.nearControl : asChoice(node, request)),
  check: (node) => grade(isToggle(node), node.checked !== undefined || node.role === "option"),
  upload: (node) =>
    grade(node.type === "file", node.role === "button" || !!node.clickable || node.tag === "label") ?? COSTS.plain,
  read: () => 0,
  value: (node) =>
    grade(isField(node), false) ??
    (isControl(node) || node.value !== undefined ? COSTS.nearControl : COSTS.textAsValue),
  scope: (node, { index }) =>
    grade(isArea(node) || node.role === "frame" || titlesOf(node, index).length > 0, !isControl(node)) ?? COSTS.plain,
};

export function roleCost(node: UiNode, request: MatchRequest): Cost {
  const { query, intent } = request;
  if (!query.role) return query.selector || query.pronoun ? 0 : BY_INTENT[intent](node, request);
  const cost = BY_ROLE_WORD[query.role](node, request);
  // "The search box" may be typed in or ticked, and only the verb tells which.
  if (query.role === "field" && intent === "check") return BY_INTENT.check(node, request);
  if (query.role === "field" && (intent === "fill" || intent === "upload" || intent === "select")) {
    return cost === undefined ? undefined : BY_INTENT[intent](node, request);
  }
  return cost;
}

function grade(exact: boolean, loose: boolean): Cost {
  return exact ? 0 : loose ? COSTS.loose : undefined;
}

/** A check must not pass on something that only resembles what it names. */
function isForgiving({ intent, lenient }: MatchRequest): boolean {
  return lenient || intent !== "read";
}

/** "The list" is seldom the menu or the filters. */
function isListOfLinks(node: UiNode, index: TreeIndex): boolean {
  if (node.role !== "list") return false;
  if (index.closest(node, ({ role }) => /^(?:navigation|banner|contentinfo)$/.test(role))) return true;
  const items = node.children.filter(({ role }) => role === "listitem");
  const linkOf = (item: UiNode) => index.closest(index.sourceOfText(item), ({ role }) => role === "link");
  return items.length > 0 && items.every((item) => linkOf(item)?.href?.startsWith("#"));
}

/** `drawer-container` and `has-sidebar` wrap the page, and are not the thing that they name. */
function holdsWholePage(node: UiNode, index: TreeIndex): boolean {
  const isMain = ({ role, tag, visible }: UiNode): boolean => visible && (role === "main" || tag === "h1");
  const { width, height } = index.tree.viewport;
  return node.box.width > width / 2 && node.box.height > height / 2 && index.subtreeOf(node).some(isMain);
}

/** A titled box that stands beside another, as on a board. */
function isLane(node: UiNode, index: TreeIndex): boolean {
  const isTitled = (box: UiNode): boolean => box.role !== "heading" && titlesOf(box, index).length > 0;
  const isBeside = (other: UiNode): boolean => other !== node && shareLine(other.box, node.box) && isTitled(other);
  return isTitled(node) && (index.parentOf(node)?.children.some(isBeside) ?? false);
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

function fitClick(node: UiNode, { index }: MatchRequest): Cost {
  if (isPressable(node) || isToggle(node)) return 0;
  if (isField(node)) return COSTS.loose;
  if (node.clickable) return COSTS.nearControl;
  if (index.closest(node, (outer) => outer.clickable === true || isPressable(outer))) return COSTS.insideControl;
  // When the "Archive" button is gone, a heading that says "Archive" must not take the click.
  return index.closest(
    index.sourceOfText(node),
    ({ role, tag }) => role === "heading" || tag === "legend" || tag === "caption",
  )
    ? undefined
    : COSTS.plain;
}

function asChoice(node: UiNode, request: MatchRequest): Cost {
  if (!request.query.name && !request.query.containing && !request.query.relations) return undefined;
  if (isField(node) && !isToggle(node)) return undefined;
  const cost = fitClick(node, request);
  if (cost === COSTS.plain && !isForgiving(request) && node.role !== "listitem") return undefined;
  return cost === undefined ? undefined : cost + COSTS.loose;
}
