import { wordSet } from "../english/words.js";
import { shareLine } from "../scene/geometry.js";
import { isPressable, isStyledAs, isToggle } from "../scene/kinds.js";
import { isMessage } from "../scene/messages.js";
import { dataRowOf, isRepeated, isSmallestGroup, rowKind } from "../scene/rows.js";
import { isPlaceholderRow } from "../scene/tables.js";
import { markOf } from "../scene/tone.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { Cost } from "./costs.js";
import { COSTS } from "./costs.js";
import type { MatchRequest } from "./request.js";

/** How well an element is a "row", an "item" or a "card". */
export function fitRow(node: UiNode, request: MatchRequest): Cost {
  const { query, index } = request;
  const kind = index.memo(rowKind, node);
  if (query.containing || query.name) {
    // "The user ada was added" is often an item of a list, but it is no row about ada.
    if (kind && kind !== "row" && query.role === "row" && isInMessage(node, index)) return undefined;
    if (kind) return kind === "header" ? COSTS.loose : kind !== "row" && query.role === "row" ? COSTS.rowByLayout : 0;
    if (query.role === "item" && query.name && isPressable(node)) return COSTS.loose;
    return index.memo(isSmallestGroup, node) ? COSTS.plain : undefined;
  }
  // With nothing else to go by, an empty table must count as no rows, not send the search on to the page's menus.
  if (!kind || kind === "header" || isPlaceholderRow(node, index)) return undefined;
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
        : COSTS.loose;
  if (wanted === "row" && !scoped && index.memo(hasTableRows, index.tree.root)) return undefined;
  if (kind === "item") {
    const link = scoped ? undefined : index.closest(index.sourceOfText(node), ({ role }) => role === "link");
    // An item that is only a link is likely to be in a menu, and one that stays on the page is a filter or a tab.
    if (link?.href?.startsWith("#")) return undefined;
    return (wanted === "item" ? 0 : COSTS.loose) + (link ? COSTS.linkItem : 0);
  }
  if (isStyledAs(node, wordSet(query.noun ?? wanted ?? ""))) return 0;
  return (scoped && isRepeated(node, index)) || (wanted === "row" && isRecordLine(node, index))
    ? COSTS.plain
    : undefined;
}

/** One of a stack of like boxes, each with its parts side by side. */
function isRecordLine(node: UiNode, index: TreeIndex): boolean {
  const [first, ...rest] = node.children.filter((child) => child.visible && child.name !== " ");
  const isAcross = first !== undefined && rest.length > 0 && rest.every(({ box }) => shareLine(box, first.box));
  return isAcross && dataRowOf(node, index) === node;
}

function isInMessage(item: UiNode, index: TreeIndex): boolean {
  if (index.closest(item, ({ role }) => role === "alert" || role === "status")) return true;
  if (![item, index.parentOf(item)].some((each) => each && isMessage(each, index))) return false;
  // An inbox is a list of messages too, but its rows have parts or controls.
  const isBare = item.children.every(({ role }) => role === "text");
  return (isBare || markOf(item) !== undefined) && !index.subtreeOf(item).some(isToggle);
}

function hasTableRows(_root: UiNode, index: TreeIndex): boolean {
  return index.elements.some((node) => node.role === "row" && node.visible);
}
