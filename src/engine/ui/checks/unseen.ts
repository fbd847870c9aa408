/** What Haiku could not see is not absent. These are the reasons why a check that seems to hold cannot be told. */
import { findAll } from "../../../locate/find.js";
import { findWordsDrawnIn } from "../../../locate/second-look.js";
import { summarise, summariseQuery } from "../../../locate/summary.js";
import { isTable } from "../../../scene/kinds.js";
import type { UiNode } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { type PartialList, partialListsAt, partialListsOf } from "../../../scene/undrawn.js";
import { isClosedDropdown, openListOf } from "../../../scene/widgets.js";
import type { Condition } from "../../../steps/checks.js";
import type { Query } from "../../../steps/query.js";
import { type CheckContext, cannotTell, type Finding } from "./finding.js";

const LISTED_ROLES = ["row", "item", "cell", "option", "column"];

/** For a check that holds by what was seen. */
export function findUnseen(condition: Condition, finding: Finding, context: CheckContext): Finding | undefined {
  const { target } = "target" in condition ? condition : { target: undefined };
  const isAboutEvery = condition.is === "text" && condition.match !== "contains" && target?.role === "column";
  if (!target || !(finding.byAbsence || isAboutEvery)) return undefined;
  const isAboutContent = condition.is === "text" || (condition.is === "value" && target.role === "column");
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
