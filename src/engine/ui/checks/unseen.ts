/** What Haiku could not see is not absent. These are the reasons why a check that seems to hold cannot be told. */

import { findAll } from "../../../locate/find.js";
import { findWordsDrawnIn } from "../../../locate/second-look.js";
import { summarise, summariseQuery } from "../../../locate/summary.js";
import { matchesText, showsText } from "../../../locate/text.js";
import { isField, isPressable, isTable } from "../../../scene/kinds.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { type PartialList, partialListsAt, partialListsOf } from "../../../scene/undrawn.js";
import { isClosedDropdown, openListOf } from "../../../scene/widgets.js";
import type { Condition } from "../../../steps/checks.js";
import type { Query } from "../../../steps/query.js";
import { type CheckContext, cannotTell, type Finding } from "./finding.js";
import { isOnlyCaption, partsHeldBy } from "./holders.js";

const PLACE_ROLES = [undefined, "section", "menu", "dialog", "list", "table", "form", "navigation"];
/** In pixels. */
const LARGEST_ICON = 32;
const LISTED_ROLES = ["row", "item", "cell", "option", "column"];

/** For a check that holds by what was seen. */
export function findUnseen(condition: Condition, finding: Finding, context: CheckContext): Finding | undefined {
  const { target } = "target" in condition ? condition : { target: undefined };
  const recased = condition.is === "text" && context.negated && findRecased(condition, finding.node, context);
  if (recased) return recased;
  const isAboutEvery = condition.is === "text" && condition.match !== "contains" && target?.role === "column";
  if (!target || !(finding.byAbsence || isAboutEvery)) return undefined;
  const readsCells = condition.is === "value" || (condition.is === "state" && condition.state === "empty");
  const isAboutContent = condition.is === "text" || (readsCells && target.role === "column");
  if (!isAboutContent && condition.is !== "visible" && condition.is !== "count") return undefined;
  const places = isAboutContent
    ? [{ query: target, nodes: finding.node ? [finding.node] : [] }]
    : placesOf(target, context);
  const words = isAboutContent
    ? "match" in condition && condition.match === "contains" && condition.text
    : (target.containing ?? (target.name?.quoted && target.name));
  for (const { query, nodes } of places) {
    for (const node of nodes) {
      const doubt = findUndrawn(node, query, target, context);
      if (doubt) return doubt;
      const isNoPlace =
        context.negated && words && cannotHold(node, query, context.tree) && showsText(context.tree.root, words);
      if (isNoPlace) {
        return cannotTell(
          `"${words.text}" is on the page, and the ${summarise(node)} that was taken for the ${summariseQuery(query)} could not hold it.`,
          "Name the place by its title, or open it first.",
        );
      }
      const drawn = context.negated && words && findWordsDrawnIn(words, node, query, indexOf(context.tree));
      if (!drawn) continue;
      return cannotTell(
        `"${words.text}" is drawn within the ${summariseQuery(query)}, though not as a part of the ${summarise(node)} that was taken for it.`,
        "Name the place by its title, or check for the text on the whole page.",
      );
    }
  }
  const isAnywhere = places.length === 0 && LISTED_ROLES.includes(target.role ?? "");
  const [list] = isAnywhere ? partialListsOf(indexOf(context.tree)) : [];
  return list && explainPartial(list, context);
}

/** The places that the query says its elements are in. */
export function placesOf(target: Query, { tree }: Pick<CheckContext, "tree">): { query: Query; nodes: UiNode[] }[] {
  return (target.anyOf ?? [target])
    .flatMap(({ relations = [] }) => relations)
    .filter(({ kind }) => kind === "inside")
    .map(({ anchor }) => ({ query: anchor, nodes: findAll(anchor, tree, "scope") }));
}

/** An icon, a badge, or a button that only leads to the place, is not the place. */
function cannotHold(node: UiNode, query: Query, tree: UiTree): boolean {
  if (!PLACE_ROLES.includes(query.role) || query.selector || query.pronoun) return false;
  const text = indexOf(tree).textOf(node);
  const { width, height } = node.box;
  if (!/\p{L}/u.test(text)) return !isField(node) && height > 0 && Math.max(width, height) <= LARGEST_ICON;
  return query.role !== undefined && isPressable(node) && isOnlyCaption(node, query, tree);
}

/** Where a style sets the case of the letters, an author cannot know how they are written. */
function findRecased(
  { text, match, target }: Extract<Condition, { is: "text" }>,
  place: UiNode | undefined,
  { tree }: CheckContext,
): Finding | undefined {
  if (match !== "contains") return undefined;
  const parts = place && target ? (partsHeldBy(place, target, tree) ?? [place]) : [tree.root];
  const run = parts
    .flatMap((part) => indexOf(tree).subtreeOf(part))
    .find(
      ({ visible, shown }) =>
        visible && shown !== undefined && matchesText(shown, { ...text, quoted: false }, "equals"),
    );
  return (
    run &&
    cannotTell(`"${run.shown?.trim()}" is showing, and differs from "${text.text}" only by the style of its letters.`)
  );
}

function findUndrawn(place: UiNode, query: Query, target: Query, context: CheckContext): Finding | undefined {
  const index = indexOf(context.tree);
  if (target.role === "option" && query !== target && isClosedDropdown(place, index)) {
    return cannotTell(`The ${summarise(place)} is closed, so its options cannot be seen.`, "Click it first.");
  }
  if (context.hasScrolledThrough) return undefined;
  const isColumn = query.role === "column" && place.role === "columnheader";
  const whole = (isColumn ? index.closest(place, isTable) : index.memo(openListOf, place)) ?? place;
  // One row of such a list is drawn whole.
  const [list] = partialListsAt(whole, index).filter(({ rows }) => !rows.some((row) => index.contains(row, whole)));
  return list && (index.contains(whole, list.rows[0] ?? whole) ? explainPartial(list, context) : undefined);
}

function explainPartial({ rows }: PartialList, { negated }: CheckContext): Finding {
  return cannotTell(
    `The list draws only ${rows.length} of its rows at a time, and the others may ${negated ? "have it" : "differ"}.`,
    "Filter or search the list first, or check a count that the page itself shows.",
  );
}
